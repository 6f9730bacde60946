import { render } from 'snappify';
import http from 'node:http';
import { useEffect, useId, useState } from 'react';

const Show = ({ read }) => <p title={String(read())} />;
const valueOf = async (read) =>
  (await render(<Show read={read} />, { renderer: 'test-renderer' })).props.title;

const madeOnLoad = {
  number: new Intl.NumberFormat(),
  hour: new Intl.DateTimeFormat('en-GB', { timeStyle: 'short' }),
  chosen: new Intl.DateTimeFormat('de-DE', {
    dateStyle: 'long',
    timeStyle: 'short',
    timeZone: 'Asia/Tokyo',
  }),
};
const noon = new Date('2024-01-15T12:00:00Z');

test.each([
  ['the clock', () => [new Date().toISOString(), performance.now()], '2024-01-15T12:00:00.000Z,0'],
  [
    'the zone',
    () => [noon.getHours(), new Date(2024, 0, 1).getTime(), Date.parse('2024-01-01T00:00')],
    '12,1704067200000,1704067200000',
  ],
  ['date text', () => noon, 'Mon Jan 15 2024 12:00:00 GMT+0000 (Coordinated Universal Time)'],
  [
    'toLocale methods',
    () => [noon.toLocaleDateString(), (1234.5).toLocaleString('unknown')],
    '1/15/2024,1,234.5',
  ],
  [
    'Intl',
    () => [Intl.DateTimeFormat().format(), new Intl.ListFormat().format(['a', 'b'])],
    '1/15/2024,a and b',
  ],
  [
    'formatters made on load',
    () => [madeOnLoad.number.format(1234.5), madeOnLoad.hour.format(noon)],
    '1,234.5,12:00',
  ],
  [
    'nothing that the component chose',
    () => madeOnLoad.chosen.format(noon),
    '15. Januar 2024 um 21:00',
  ],
  [
    'randomness',
    () => [Math.random(), crypto.randomUUID(), crypto.getRandomValues(new Uint8Array(2))],
    '0.9560098070446448,8ecbce80-829f-424e-8fa0-21bb5abb6410,244,184',
  ],
])('pins %s', async (_, read, expected) => {
  expect([await valueOf(read), await valueOf(read)]).toEqual([expected, expected]);
});

test('restores all that it pins, also after a throw', async () => {
  const read = () => [
    Date,
    setTimeout,
    Math.random,
    globalThis.fetch,
    noon.toString(),
    madeOnLoad.number.format(0.5),
    process.env.TZ,
    globalThis.IS_REACT_ACT_ENVIRONMENT,
  ];
  const before = read();
  await expect(valueOf(() => null.title)).rejects.toThrow('Show threw');
  expect(read()).toEqual(before);
});

test('no request reaches a server, but a stub still answers', async () => {
  let connections = 0;
  const server = http
    .createServer((_, response) => response.end())
    .on('connection', () => connections++);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;
  function Remote() {
    const [text, setText] = useState('loading');
    useEffect(() => {
      void fetch(url).then((response) => setText(response.status));
      http.get(url);
      new WebSocket(url.replace('http', 'ws')).send('');
      if (!globalThis.XMLHttpRequest) return;
      const request = new XMLHttpRequest();
      request.open('GET', url);
      request.send();
    }, []);
    return text;
  }
  const options = { renderer: 'test-renderer' };
  expect(await render(<Remote />, options)).toBe('loading');
  const { fetch: original } = globalThis;
  globalThis.fetch = async function fetch() {
    return { status: 'stubbed' };
  };
  expect(await render(<Remote />, options)).toBe('stubbed');
  globalThis.fetch = original;
  await new Promise((resolve) =>
    http.get(url, { agent: false }, (response) => resolve(response.resume())),
  );
  server.close();
  expect(connections).toBe(1);
});

test("the test renderer's tree is small, and its ids are steady", async () => {
  class Driver {
    self = this;
  }
  let counter = 5;
  const loop = { list: [] };
  loop.list.push(loop);
  function Native() {
    const [count] = useState(() => counter++);
    const props = { nativeID: useId(), testID: `view-${count}`, driver: new Driver(), loop };
    return (
      <view
        {...props}
        style={[{ opacity: { __getValue: () => 0.5 } }]}
        header={<Show size={1} />}
      />
    );
  }
  const { props } = await render(<Native />, { renderer: 'test-renderer' });
  expect(props).toEqual({
    nativeID: '_r_0_',
    testID: 'view-1',
    driver: '[Driver]',
    loop: { list: ['[Circular]'] },
    style: [{ opacity: 0.5 }],
    header: { type: 'Show', props: { size: 1 }, children: null },
  });
});
