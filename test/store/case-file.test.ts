import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SnappifyError } from '../../src/model/errors.ts';
import { BUILT_INS } from '../../src/model/value.ts';
import {
  listCaseFiles,
  readCaseFile,
  sameCases,
  writeCaseFile,
} from '../../src/store/case-file.ts';
import { createFolder } from '../support/folder.ts';

const SOURCE = 'src/Button.tsx';
const STORED = '.snappify/src/Button.tsx.json';
const surroundings = [
  { id: 'Theme', type: { kind: 'import', from: './src/theme.tsx', name: 'Theme' }, props: {} },
];
const BUTTON = {
  Button: {
    cases: [
      { title: 'required props only', props: { label: 'label' }, surroundings },
      {
        title: 'all props',
        props: { label: 'label', disabled: true, onClick: { kind: 'function' } },
        surroundings,
      },
    ],
  },
};
const withProps = (props) => ({ A: { cases: [{ title: 'a', props, surroundings: [] }] } });

const small = { maxLength: 3 };
const name = fc.oneof(
  fc.constantFrom('__proto__', 'constructor', 'kind', '\n<<<<<<< '),
  fc.string({ unit: 'binary', maxLength: 5 }),
);
const recordOf = (item) => fc.array(fc.tuple(name, item), small).map(Object.fromEntries);
const plain = (model, requiredKeys = Object.keys(model)) =>
  fc.record(model, { requiredKeys, noNullPrototype: true });
const tagged = (kind, model = {}) => plain({ kind: fc.constant(kind), ...model });
const reference = tagged('import', { from: name, name, members: fc.array(name, small) });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(name, fc.double({ noNaN: true, noDefaultInfinity: true }), fc.boolean()),
    fc.constantFrom(null, -0),
    fc.array(tie('value'), small),
    tagged('undefined'),
    tagged('bigint', { digits: fc.bigInt().map(String) }),
    tagged('symbol', { description: name }),
    tagged('object', { entries: recordOf(tie('value')) }),
    tagged('builtIn', { name: fc.constantFrom(...BUILT_INS), args: fc.array(tie('value'), small) }),
    tagged('promise', { value: tie('value') }),
    tagged('cast', { value: tie('value') }),
    tagged('domNode', { tag: name }),
    tagged('function', { returns: tie('value') }),
    tagged('component', { label: name, bare: fc.constant(true) }),
    tagged('element', { type: fc.oneof(name, reference), props: recordOf(tie('value')) }),
    tagged('call', { callee: reference, args: fc.array(tie('value'), small) }),
    reference,
  ),
}));
const names = fc.array(name, { minLength: 1, maxLength: 2 });
const around = fc.array(plain({ id: name, type: reference, props: recordOf(value) }), small);
const kept = plain(
  {
    cases: fc.array(plain({ title: name, props: recordOf(value), surroundings: around }), small),
    passedOver: names,
    tuning: plain({
      declined: names,
      rejected: names,
      missedLines: fc.array(fc.nat(), small),
      idleProps: names,
    }),
  },
  ['cases'],
);

test('any cases come back as they were written, with their props in order', () => {
  const { root } = createFolder();
  const propNames = (content, key) => content[key].cases.map(({ props }) => Object.keys(props));
  fc.assert(
    fc.property(recordOf(kept), (content) => {
      writeCaseFile(root, SOURCE, content);
      const read = readCaseFile(root, SOURCE) ?? {};
      expect(read).toEqual(content);
      expect(sameCases(read, content)).toBe(true);
      for (const key of Object.keys(content)) {
        expect(propNames(read, key)).toEqual(propNames(content, key));
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('the text is the one that the manual shows', () => {
  const { root, read } = createFolder();
  writeCaseFile(root, SOURCE, BUTTON);
  const manual = fs.readFileSync(new URL('../../docs/case-files.md', import.meta.url), 'utf8');
  expect(manual).toContain(`\`\`\`json\n${read(STORED)}\`\`\``);
});

test('a reformatted file keeps every byte', () => {
  const { root, read, write } = createFolder();
  writeCaseFile(root, SOURCE, BUTTON);
  const text = `\uFEFF${JSON.stringify(JSON.parse(read(STORED)), null, '\t').replaceAll('\n', '\r\n')}`;
  write(STORED, text);
  writeCaseFile(root, SOURCE, BUTTON);
  expect(read(STORED)).toBe(text);
});

test('the order of props is meaning; that of exports and of fixed keys is not', () => {
  expect(sameCases(withProps({ a: 1, b: 2 }), withProps({ b: 2, a: 1 }))).toBe(false);
  expect(sameCases({ ...BUTTON, ...withProps({}) }, { ...withProps({}), ...BUTTON })).toBe(true);
  expect(
    sameCases(
      withProps({ a: { kind: 'domNode', tag: 'p' } }),
      withProps({ a: { tag: 'p', kind: 'domNode' } }),
    ),
  ).toBe(true);
  expect(sameCases(undefined, {})).toBe(true);
});

test('files are listed by source, stay in their folder, and go when empty', () => {
  const { root, list } = createFolder({ '.snappify/report.json': '{}' });
  const sources = ['../shared/Card.jsx', SOURCE];
  for (const source of sources) writeCaseFile(root, source, BUTTON);
  expect(listCaseFiles(root)).toEqual(sources);
  for (const source of sources) writeCaseFile(root, source, {});
  expect(list()).toEqual(['.snappify', '.snappify/report.json']);
});

const holding = (prop) =>
  `{"version":1,"exports":{"A":{"cases":[{"title":"a","props":{"__proto__":${prop}}}]}}}`;

test.each([
  ['', 'is damaged'],
  ['{"version":1,"exp', 'is damaged'],
  ['[]', 'the content should be an object'],
  ['{"exports":{}}', 'version should be 1'],
  ['{"version":5,"other":1}', 'Upgrade Snappify'],
  ['{\r\n<<<<<<< HEAD\r\n}', `${STORED}:2  This case file has merge conflict markers`],
  [holding('{"kind":"toString"}'), 'exports.A.cases[0].props.__proto__.kind should be'],
  [holding('{"kind":"bigint","digits":"run()"}'), 'digits should be a string of digits'],
  [holding('{"kind":"builtIn","name":"Function","args":[]}'), 'name should be'],
  [holding('{"kind":"function","return":1}'), 'return should be absent'],
  [holding('1e999'), 'should be a value'],
])('%j is refused and left as it is', (text, message) => {
  const { root, read } = createFolder({ [STORED]: text });
  expect(() => readCaseFile(root, SOURCE)).toThrow(message);
  expect(() => writeCaseFile(root, SOURCE, BUTTON)).toThrow(SnappifyError);
  expect(() => writeCaseFile(root, SOURCE, {})).toThrow(SnappifyError);
  expect(read(STORED)).toBe(text);
});
