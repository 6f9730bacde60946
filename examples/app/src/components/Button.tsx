import type { ButtonHTMLAttributes } from 'react';

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  label: string;
  tone?: 'plain' | 'primary' | 'danger';
  busy?: boolean;
}

export function Button({ label, tone = 'plain', busy, ...rest }: ButtonProps) {
  return (
    <button type="button" className={`button button-${tone}`} disabled={busy} {...rest}>
      {busy ? 'Working…' : label}
    </button>
  );
}
