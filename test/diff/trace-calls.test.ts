import vm from 'node:vm';
import { expect, test } from 'vitest';
import { traceCalls, tracerOf } from '../../src/diff/trace-calls.ts';
import { Patches } from '../../src/runtime/render/patches.ts';
import { trace } from '../../src/tune/in-runner/observe/trace.ts';

/** Runs a function's body with a package in `sdk`, and gives its result and the traced calls. */
async function run(body: string) {
  const source = `async function main(sdk, node) {\n${body}\n}`;
  const patches = new Patches();
  const traces = trace(patches);
  try {
    const main = vm.runInThisContext(
      `(() => { ${traceCalls('a.js', source)}\n${tracerOf('a.js')} return main; })()`,
    );
    const result = await main({ send: async (...all) => all }, { nodeType: 1 });
    return { result, calls: traces().calls.map(({ line, text }) => `${line} ${text}`) };
  } finally {
    patches.restore();
  }
}

test.each([
  ['sdk.send(("a"), ...[1],);', ['2 sdk.send("a", 1)']],
  ['await sdk?.send();', ['2 sdk.send()']],
  ['sdk.absent?.send(1);', []],
  ['true && void sdk.send({ id: 1 }).then(() => {});', ['2 sdk.send({ id: 1 })']],
  ['node.title = (0, "a");', ['2 node.title = "a"']],
  ['const own = (id) => { sdk.send(id); };\nown(2);', ['2 sdk.send(2)']],
  ['const list = []; list.push(1); const data = {}; data.id = 1;', []],
])('%s is traced as %j', async (body, calls) => {
  expect((await run(body)).calls).toEqual(calls);
});

test('a traced source does what it did', async () => {
  const { result } = await run(`let count = 0;
    const pair = (id) => ({ id });
    const counter = { add(by) { count += by; return this; } };
    counter.add(1).add(2);
    node.count = count++;
    return [pair(count), node.count];`);
  expect(result).toEqual([{ id: 4 }, 3]);
});
