export interface Message {
  id: string;
  subject: string;
  isRead: boolean;
}

export async function listMessages(): Promise<Message[]> {
  const response = await fetch('/api/messages');
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  return response.json();
}

export async function archive(id: string): Promise<void> {
  await fetch(`/api/messages/${id}/archive`, { method: 'POST' });
}
