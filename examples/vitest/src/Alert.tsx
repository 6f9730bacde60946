import type { ReactNode } from 'react';

interface AlertProps {
  level: 'info' | 'error';
  children: ReactNode;
  onDismiss?: () => void;
}

export function Alert({ level, children, onDismiss }: AlertProps) {
  return (
    <div role={level === 'error' ? 'alert' : 'status'}>
      {children}
      {onDismiss && <button onClick={onDismiss}>Dismiss</button>}
    </div>
  );
}
