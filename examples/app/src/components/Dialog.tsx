import { useId, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Button } from './Button';

interface DialogProps {
  open: boolean;
  title: string;
  children: ReactNode;
  onClose?: () => void;
}

export function Dialog({ open, title, children, onClose }: DialogProps) {
  const titleId = useId();
  if (!open) return null;
  return createPortal(
    <div role="dialog" aria-labelledby={titleId}>
      <h2 id={titleId}>{title}</h2>
      {children}
      {onClose && <Button label="Close" onClick={onClose} />}
    </div>,
    document.body,
  );
}
