import http from 'node:http';
import { runInThisContext } from 'node:vm';

const keptAgent = new http.Agent({ keepAlive: true });
const nodeFetch = runInThisContext('globalThis').fetch;
Object.assign(globalThis, { keptAgent, nodeFetch });

beforeAll(async () => {
  if (!expect.getState().testPath!.includes('closed')) return;
  const address = `${process.env.SERVER}/allowed/hook`;
  await new Promise((resolve) =>
    http.get(address, { agent: keptAgent }, (response) => response.resume().on('end', resolve)),
  );
  await new Promise((resolve) => setTimeout(resolve, 20));
  await (await nodeFetch(address)).text();
});
afterAll(() => keptAgent.destroy());
