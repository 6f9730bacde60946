import { useEffect, useState } from 'react';
import { archive, listMessages, type Message } from './api';

export function Inbox() {
  const [messages, setMessages] = useState<Message[]>();
  const [problem, setProblem] = useState<string>();

  useEffect(() => {
    listMessages().then(setMessages, () => setProblem('Could not load your messages'));
  }, []);

  const remove = (id: string): Promise<void> =>
    archive(id).then(
      () => setMessages((all) => all?.filter((message) => message.id !== id)),
      () => setProblem('Could not archive that message'),
    );

  if (problem) return <p role="alert">{problem}</p>;
  if (!messages) return <progress aria-label="Loading" />;
  if (messages.length === 0) return <p>No messages</p>;
  return (
    <ul>
      {messages.map(({ id, subject, isRead }) => (
        <li key={id} className={isRead ? undefined : 'unread'}>
          {subject}
          <button aria-label={`Archive ${subject}`} onClick={() => void remove(id)} />
        </li>
      ))}
    </ul>
  );
}
