import { answer } from 'snappify';
import http from 'node:http';
import { send, server, settings, socket } from './eager';
import { clicked, json, shown } from './support';

test('a kept fetch is blocked, answered and recorded', async () => {
  const ask = () => send(`${server}/users`).then(json);
  expect(await shown(ask)).toBe('waiting');
  expect(await shown(ask, answer.request('/users', ['Ada']))).toBe('["Ada"]');
  expect(await clicked(() => send(`${server}/users/1`, { method: 'DELETE' }))).toEqual({
    text: 'waiting',
    sent: [`DELETE ${server}/users/1`],
  });
});

test('what a module asked for as it loaded gets the first answer that fits', async () => {
  const answers = [answer.request('*', 'any'), answer.request('/settings', 'dark')];
  expect(await shown(() => settings, ...answers)).toBe('"dark"');
  const listen = (show) => socket.addEventListener('message', ({ data }) => show(data));
  expect(await shown(listen, answer.message('/live', 'hello'))).toBe('hello');
});

test("a connection that the user's hook keeps alive carries nothing", async () => {
  const { keptAgent, nodeFetch } = globalThis;
  expect(Object.keys(keptAgent.freeSockets)).toHaveLength(1);
  await clicked(() => {
    http.request(`${server}/kept-alive`, { agent: keptAgent, method: 'DELETE' }).end();
    return nodeFetch(`${server}/kept-by-setup`, { method: 'DELETE' });
  });
  await new Promise((resolve) => setTimeout(resolve, 50));
});
