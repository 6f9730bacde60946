import { useId, useState } from 'react';
import { useSession } from './session';

export function Account({ note, onRename }: { note?: string; onRename: (name: string) => void }) {
  const { user } = useSession();
  const [isOpen, setOpen] = useState(false);
  const [name, setName] = useState('');
  const id = useId();
  if (!user) return <a href="/login">Sign in</a>;
  if (!isOpen) return <button onClick={() => setOpen(true)}>{user.name}</button>;
  return (
    <form onSubmit={() => onRename(name)} onKeyDown={({ key }) => key === 'Escape' && setOpen(false)}>
      <label htmlFor={id}>Name</label>
      <input id={id} value={name} onChange={({ target }) => setName(target.value)} />
      <button>Rename</button>
      {note && <p>{note}</p>}
    </form>
  );
}
