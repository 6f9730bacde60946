import { json, shown } from './support';

test("the user's own test reaches its server, except in a render", async () => {
  const address = `${process.env.SERVER}/allowed/test`;
  expect(await shown(() => fetch(`${process.env.SERVER}/rendered`).then(json))).toBe('waiting');
  const request = new XMLHttpRequest();
  request.open('GET', address);
  await new Promise((resolve) => (request.addEventListener('loadend', resolve), request.send()));
  expect(request.responseText).toBe('real');
  expect(globalThis.EventSource).toBe(undefined);
});
