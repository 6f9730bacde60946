import { answer } from 'snappify';
import axios from 'axios';
import { clicked, json, shown } from './support';

const client = axios.create({ adapter: 'xhr' });
const dataOf = ({ data }) => data;
const statusOf = ({ status }) => status;

test('XHR and a Request are answered, by their method', async () => {
  const answers = [answer.request('/users', 'list'), answer.request('POST /users', 'made')];
  expect(await shown(() => client.get('/users').then(dataOf), ...answers)).toBe('"list"');
  expect(await shown(() => client.post('/users').then(dataOf), ...answers)).toBe('"made"');
  expect(await shown(() => client.put('/users').then(dataOf), ...answers)).toBe('waiting');
  const post = () => fetch(new Request('/users', { method: 'POST' })).then(json);
  expect(await shown(post, ...answers)).toBe('"made"');
});

test('an operation is answered however it is sent', async () => {
  const me = answer.operation('Me', { id: 1 });
  const query = { query: 'query Me { id }' };
  const init = { method: 'POST', body: JSON.stringify({ operationName: 'Me' }) };
  for (const ask of [
    () => client.post('/graphql', query).then(dataOf),
    () => fetch(new Request('/graphql', init).clone()).then(json),
  ])
    expect(await shown(ask, me)).toBe('{"data":{"id":1}}');
});

test('a request can get no reply, or a server error', async () => {
  const failed = answer.request('/users', answer.failed);
  const refused = answer.request('/users', answer.serverError);
  expect(await shown(() => fetch('/users'), failed)).toBe('threw Request failed');
  expect(await shown(() => client.get('/users'), failed)).toBe('threw Network Error');
  expect(await shown(() => fetch('/users').then(statusOf), refused)).toBe('500');
  const caught = () => client.get('/users').catch(({ response }) => response.status);
  expect(await shown(caught, refused)).toBe('500');
  expect(await shown(caught, answer.method(client, 'get', answer.serverError))).toBe('500');
});

test.each(['WebSocket', 'EventSource'])('a %s opens and delivers its message', async (name) => {
  const listen = (show) => {
    const heard = [];
    const hear = ({ type, data }) => show((heard.push(data ?? type), heard.join(' ')));
    const stream = new globalThis[name]('wss://example.invalid/prices');
    Object.assign(stream, { onopen: hear, onmessage: hear, onerror: hear });
    stream.addEventListener('message', hear);
  };
  expect(await shown(listen)).toBe('waiting');
  expect(await shown(listen, answer.message('/prices', [1]))).toBe('open [1] [1]');
  expect(await shown(listen, answer.message('/prices', answer.loading))).toBe('waiting');
  expect(await shown(listen, answer.message('/prices', answer.failed))).toBe('error');
});

test('every way of sending is recorded, with its body', async () => {
  const { sent } = await clicked(() => {
    void client.put('/xhr', { a: 1 });
    void fetch(new Request('/request', { method: 'PATCH', body: '{"b":2}' }));
    void fetch('/encoded', { method: 'POST', body: new TextEncoder().encode('{"c":3}') });
    void fetch('/binary', { method: 'POST', body: Uint8Array.of(8, 255) });
    navigator.sendBeacon('/beacon', new Blob(['{"d":4}']));
    new WebSocket('wss://example.invalid/chat').send('Hello');
  });
  expect(sent.toSorted()).toEqual([
    'PATCH /request {"b":2}',
    'POST /beacon {"d":4}',
    'POST /binary [2 bytes: 08 ff]',
    'POST /encoded {"c":3}',
    'PUT /xhr {"a":1}',
    'send to wss://example.invalid/chat "Hello"',
  ]);
});

test('the last byte of a long binary body is guarded', async () => {
  const sentWith = async (last) => {
    const body = Uint8Array.of(...Array(500).fill(0), last);
    return (await clicked(() => fetch('/binary', { method: 'POST', body }))).sent;
  };
  expect(await sentWith(1)).toEqual(await sentWith(1));
  expect(await sentWith(1)).not.toEqual(await sentWith(2));
});

test('a step ends a request as a server would, and the older steps as they did', async () => {
  const save = () => fetch('/notes', { method: 'POST' }).then(statusOf);
  const put = () => client.put('/note', { a: 1 }).then(dataOf, ({ response }) => response.status);
  const after = async (ask, end) => (await clicked(ask, end)).text;
  expect(await after(save, (pending) => pending.respond(500))).toBe('500');
  expect(await after(save, (pending) => pending.respond(204))).toBe('204');
  expect(await after(save, (pending) => pending.fail())).toBe('threw Request failed');
  expect(await after(put, (pending) => pending.respond(422))).toBe('422');
  expect(await after(put, (pending) => pending.fail())).toBe('500');
  expect(await after(put, (pending) => pending.succeed())).toBe('{"id":"1","a":1}');
  await expect(after(save, (pending) => pending.respond(42))).rejects.toThrow('200 to 599');
});

test('a mock answers whatever its name, and what it passes on is recorded once', async () => {
  const { fetch: found } = globalThis;
  const mock = { fetch: async () => ({ status: 'mocked' }) };
  try {
    globalThis.fetch = mock.fetch.bind(mock).bind(null);
    expect(await shown(() => fetch('/users').then(statusOf))).toBe('"mocked"');
    globalThis.fetch = (address: string, init) => found(`${process.env.SERVER}${address}`, init);
    expect((await clicked(() => fetch('/users'))).sent).toEqual(['GET /users']);
  } finally {
    globalThis.fetch = found;
  }
});
