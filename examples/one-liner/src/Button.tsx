interface ButtonProps {
  label: string;
  tone?: 'plain' | 'primary' | 'danger';
  disabled?: boolean;
}

export function Button({ label, tone = 'plain', disabled }: ButtonProps) {
  return (
    <button className={tone} disabled={disabled}>
      {label}
    </button>
  );
}
