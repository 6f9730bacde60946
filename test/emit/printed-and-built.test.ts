import { transformSync } from '@swc/core';
import fc from 'fast-check';
import { createRequire } from 'node:module';
import { isValidElement } from 'react';
import { expect, test } from 'vitest';
import { ModuleText } from '../../src/emit/module-text.ts';
import { printValue } from '../../src/emit/print-value.ts';
import { buildValue } from '../../src/runtime/build-value.ts';
import { anyText } from '../support/arbitraries.ts';

const library = {
  __esModule: true,
  Mode: { Dark: 'dark', 'a b': 1 },
  default: (...args) => ({ made: args }),
  Part: () => null,
};
const imported = (name, ...members) => ({ kind: 'import', from: 'library', name, members });

const { value } = fc.letrec((tie) => {
  const entries = (key) =>
    fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }).map(Object.fromEntries);
  // React itself takes these names, and copies props by assignment.
  const propName = fc
    .oneof(anyText, fc.constant('children'))
    .filter((name) => !/^(key|ref|__proto__|__self|__source)$/.test(name));
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        anyText,
        fc.integer(),
        fc.boolean(),
        fc.constantFrom(null, 0.25, { kind: 'undefined' }, { kind: 'function' }),
      ),
      fc.bigInt().map((digits) => ({ kind: 'bigint', digits: String(digits) })),
      anyText.map((description) => ({ kind: 'symbol', description })),
      anyText.map((text) => ({ kind: 'builtIn', name: 'Error', args: [text] })),
      fc.record({
        kind: fc.constant('component'),
        label: anyText,
        bare: fc.constantFrom(true, undefined),
      }),
      fc.constantFrom(imported('Mode', 'Dark'), imported('Mode', 'a b')),
      fc.array(tie('value'), { maxLength: 3 }),
      entries(anyText).map((made) => ({ kind: 'object', entries: made })),
      tie('value').map((inner) => ({ kind: 'builtIn', name: 'Set', args: [[inner]] })),
      tie('value').map((inner) => ({ kind: 'promise', value: inner })),
      tie('value').map((inner) => ({ kind: 'cast', value: inner })),
      tie('value').map((returns) => ({ kind: 'function', returns })),
      tie('value').map((arg) => ({ kind: 'call', callee: imported('default'), args: [arg] })),
      fc.record({
        kind: fc.constant('element'),
        type: fc.constantFrom('span', imported('Part')),
        props: entries(propName),
      }),
    ),
  };
});

/** Plain data that shows all that a component could observe of a value. */
async function observe(thing) {
  if (typeof thing === 'function') return { returns: await observe(thing()) };
  if (typeof thing === 'symbol') return { symbol: thing.description };
  if (typeof thing !== 'object' || thing === null) return thing;
  if (thing instanceof Promise) return { resolves: await observe(await thing) };
  if (thing instanceof Error) return { error: thing.message };
  if (thing instanceof Set) return { set: await observe([...thing]) };
  if (isValidElement(thing)) return { type: thing.type, props: await observe(thing.props) };
  const entries = Object.entries(thing).sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    isList: Array.isArray(thing),
    entries: await Promise.all(entries.map(async ([key, entry]) => [key, await observe(entry)])),
  };
}

function evaluatePrinted(given) {
  const module = new ModuleText('tests/a.test.tsx', {
    typescript: true,
    jsx: 'automatic',
    defaultImports: true,
    extensions: 'none',
  });
  const source = module.print(`export const result = [${printValue(module, given)}];`);
  const jsc = {
    target: 'es2022',
    parser: { syntax: 'typescript', tsx: true },
    transform: { react: { runtime: 'automatic' } },
  };
  const { code } = transformSync(source, { jsc, module: { type: 'commonjs' } });
  const exports = {};
  const load = (name) => (name === 'library' ? library : createRequire(import.meta.url)(name));
  // oxlint-disable-next-line no-implied-eval -- running the printed code is the point
  new Function('exports', 'require', code)(exports, load);
  return exports.result;
}

test('a printed value and a built value are the same', async () => {
  await fc.assert(
    fc.asyncProperty(value, async (given) => {
      expect(await observe(evaluatePrinted(given))).toEqual(
        await observe([buildValue(given, () => library)]),
      );
    }),
    { seed: 1, numRuns: 600 },
  );
});
