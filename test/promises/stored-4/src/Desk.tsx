import { useEffect, useState } from 'react';
import { basket, useInbox, useSession } from './state';

export function Account() {
  const { isLoading, user } = useSession();
  if (isLoading) return <progress />;
  return user ? <h2>Account of {user.name}</h2> : <a href="/in">Enter</a>;
}

export const Basket = () => <ul>{basket.lines.map((line) => <li key={line.id}>{line.title}</li>)}</ul>;

export const Inbox = () => <ol>{useInbox().notes.map((note) => <li key={note.id}>{note.text}</li>)}</ol>;

export function Shift() {
  const shift = JSON.parse(localStorage.getItem('shift') ?? 'null');
  const desk = new URLSearchParams(location.search).get('desk');
  return shift ? <p>{shift.name}{desk && <b>{desk}</b>}</p> : <p>Off duty</p>;
}

export function Queue() {
  const [call, setCall] = useState<any>();
  useEffect(() => {
    const socket = new WebSocket('ws://localhost/queue');
    socket.onmessage = (event) => setCall(JSON.parse(event.data));
    return () => socket.close();
  }, []);
  return call ? <h2>Now serving {call.name}</h2> : <progress />;
}

export function Remove({ id }: { id: string }) {
  const [note, setNote] = useState('');
  const remove = async () => setNote((await fetch(`/items/${id}`, { method: 'DELETE' })).ok ? 'Gone' : 'Refused');
  return note ? <p>{note}</p> : <button onClick={remove}>Delete</button>;
}
