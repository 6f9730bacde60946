import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readPropTypes } from '../../../src/analyzer/prop-types/read-prop-types.ts';
import { analyze, propsOf } from '../../support/analyze.ts';
import { createFolder } from '../../support/folder.ts';

function read(source, files = {}) {
  const { root, at } = createFolder(files);
  return readPropTypes(root, at('src/A.js'), `import P from 'prop-types';${source}`, {
    '@/*': [at('src/*')],
  });
}
const withTypes = (propTypes, before = '', files = {}) =>
  read(`${before}; const A = () => <a />; A.propTypes = ${propTypes};`, files).at(-1);
const fieldOf = (validator, before = '', files = {}) =>
  withTypes(`{ a: ${validator} }`, before, files).fields[0];

/** A shape in a line, in TypeScript's manner. */
function show(shape) {
  const field = ({ name, optional, shape }) => `${name}${optional ? '?' : ''}: ${show(shape)}`;
  const parts = {
    literal: () => JSON.stringify(shape.value),
    union: () => shape.members.map(show).join(' | '),
    array: () => `(${show(shape.item)})[]`,
    record: () => `Record<${show(shape.value)}>`,
    object: () => `{${shape.fields.map(field).join(', ')}}`,
    builtIn: () => shape.name,
    domNode: () => `<${shape.tag}>`,
  };
  return parts[shape.kind]?.() ?? shape.kind;
}
const showAll = ({ fields }) => show({ kind: 'object', fields });

const FILES = {
  'src/constants/index.js': `export * from './sizes';`,
  'src/constants/sizes.js': Buffer.from(
    `\uFEFFexport const SIZES = Object.freeze({ S: 's', L: 'l' });`,
    'utf16le',
  ),
  'src/tones.json': ['warm'],
  'src/old.cjs': `const T = require('prop-types'); exports.id = T.number;`,
  'src/Base.jsx': `import { string, bool } from 'prop-types';
    export const Base = () => null; Base.propTypes = { b: string.isRequired, c: bool };`,
  'node_modules/kit/package.json': { main: 'absent.js', module: 'esm/index.js' },
  'node_modules/kit/esm/index.js': `export { default as Kit } from './Kit';`,
  'node_modules/kit/esm/Kit.js': `import T from 'prop-types';
    var Kit = function () { function Kit() {} return Kit; }();
    Kit.propTypes = process.env.NODE_ENV !== 'production' ? { k: T.node } : {};
    export default Kit;`,
};

test.each([
  ['P.oneOfType([P.string, P.number, P.bool, P.symbol])', 'string | number | boolean | symbol'],
  ['P.oneOfType([P.node, P.element, P.elementType])', 'node | element | component'],
  ['P.oneOfType([P.func, P.any, P.object, P.array])', 'function | any | {} | (any)[]'],
  [
    `P.oneOf(['a"', -1, true, null, undefined, \`b\${2}\`])`,
    '"a\\"" | -1 | true | null | undefined | "b2"',
  ],
  ['P.arrayOf(P.shape({ b: P.exact({ c: P.bool }).isRequired }))', '({b: {c?: boolean}})[]'],
  ['P.objectOf(P.number.isRequired)', 'Record<number>'],
  ['P.instanceOf(Date)', 'Date'],
  ['P.instanceOf(window.HTMLAnchorElement)', '<a>'],
  [`P.instanceOf(typeof Element === 'undefined' ? Object : Element)`, '<div>'],
  ['P.shape({ $$typeof: P.symbol, render: P.func })', 'component'],
  ['P.shape({ current: P.any })', '{current: null}'],
  [`P.oneOf([...Object.keys(SIZES), SIZES.L].concat('x'))`, '"S" | "L" | "l" | "x"'],
  ['P.oneOf(Object.values(all.SIZES))', '"s" | "l"'],
  [`P.oneOf([{ id: 1 }, { id: 2 }].map((item) => item.id))`, '1 | 2'],
  ['P.oneOf(tones)', '"warm"'],
  ['listOf(listOf(old.id))', '((number)[])[]'],
  [`deprecated(P.bool, 'why')`, 'boolean'],
  ['P.shape(Base.propTypes)', '{b: string, c?: boolean}'],
  ['P.shape(tree)', '{label?: string, children?: ({label?: string})[]}'],
  ['P.oneOf(load())', 'opaque'],
  ['loop', 'opaque'],
])('%s is %s', (validator, expected) => {
  const before = `import { SIZES } from '@/constants'; import * as all from './constants';
    import tones from './tones.json'; import { Base } from './Base';
    const old = require('./old.cjs');
    const listOf = (item) => P.arrayOf(item);
    const deprecated = (type) => (...args) => type(...args);
    const tree = { label: P.string }; tree.children = P.arrayOf(P.shape(tree));
    var loop = pool, pool = loop`;
  expect(show(fieldOf(validator, before, FILES).shape)).toBe(expected);
});

test.each([
  ['{ ...Base.propTypes, b: P.number, ...Kit.propTypes }', '{b?: number, c?: boolean, k?: node}'],
  [`Object.assign({}, omit(Base.propTypes, ['b']), { [KEY]: P.any })`, '{c?: boolean, x-y?: any}'],
  ['forbidExtraProps(rest)', '{b: string}'],
  [
    '{ a: P.bool }; A.propTypes = { ...A.propTypes }; A.propTypes.z = c',
    '{a?: boolean, z?: boolean}',
  ],
])('propTypes = %s', (propTypes, expected) => {
  const before = `import { Base } from './Base'; import { Kit } from 'kit'; import omit from 'omit';
    const KEY = 'x-y'; const { c, ...rest } = Base.propTypes`;
  const result = withTypes(propTypes, before, FILES);
  expect([showAll(result), result.notices]).toEqual([expected, []]);
});

test('finds every kind of definition, with its line and defaults', () => {
  const results = read(`// @flow
    const propTypes = { a: P.string };
    function Plain({ a = 'plain' }: Props) { return <p />; }
    class Static extends Component { static propTypes = propTypes; static defaultProps = { a: 1 + 1 }; }
    class Heir extends Static {}
    const Wrapped = memo(forwardRef((props, ref) => { const { a = 'wrapped' } = props; }));
    Plain.Part = () => null;
    const Old = createReactClass({ propTypes });
    export default class extends Component { static get propTypes() { return propTypes; }
      render() { const { a = 'class' } = this.props; } }
    class Store {}
    Plain.propTypes = Wrapped.propTypes = propTypes;
    Object.assign(Plain.Part, { propTypes });`);
  expect(
    results.map(({ localName, line, fields }) => [localName, line, fields[0].default]),
  ).toEqual([
    ['Plain', 3, "'plain'"],
    ['Static', 4, '1 + 1'],
    ['Heir', 5, '1 + 1'],
    ['Wrapped', 6, "'wrapped'"],
    ['Plain.Part', 7, undefined],
    ['Old', 8, undefined],
    [undefined, 9, "'class'"],
  ]);
});

describe('names', () => {
  const before = `const email = P.string; const types = { contact: email }; function isEven() {}`;
  test.each([
    ['P.func', ['func'], true],
    ['types.contact.isRequired', ['contact', 'email', 'string'], false],
    ['requiredIf(email.isRequired)', ['email', 'string'], false],
    ['P.instanceOf(URL)', ['URL', 'instanceOf'], true],
    ['isEven.isRequired', ['isEven'], false],
    ['range(1, 5)', ['range'], true],
    ['function positive() {}', ['positive'], true],
    ['() => null', ['a'], true],
  ])('%s is called %j', (validator, names, optional) => {
    expect(fieldOf(validator, before)).toMatchObject({ optional, shape: { names } });
  });
});

test("an instance is made by the project's class, where that is exported", () => {
  const files = {
    'src/money.js':
      'class Money { constructor(amount, { unit }, exact = true) {} } export { Money as Cash };',
  };
  const before = `import { Cash } from './money'; class Hidden {}`;
  expect(fieldOf('P.instanceOf(Cash)', before, files).shape).toMatchObject({
    kind: 'made',
    by: { from: './src/money.js', name: 'Cash' },
    args: [{ kind: 'any' }, { kind: 'object', fields: [{ name: 'unit' }] }],
    construct: true,
  });
  expect(fieldOf('P.instanceOf(Hidden)', before, files).shape.kind).toBe('opaque');
});

test('names what it cannot read', () => {
  const { notices } = withTypes(
    `{ ...Gone.propTypes, ...broken, a: P.oneOf([1, compute()]) }`,
    `import Gone from 'gone'; import broken from './broken'`,
    { 'src/broken.js': 'export default {' },
  );
  expect(notices).toEqual([
    expect.stringContaining('"./broken" could not be read'),
    expect.stringContaining('Gone.propTypes could not be read'),
    expect.stringContaining('broken could not be read'),
    expect.stringContaining('In the prop a, some values of oneOf'),
  ]);
  expect(() => read('\nA.propTypes = {')).toThrow('src/A.js:2');
});

test('lists the files it read, sees them change, and runs no Babel config', () => {
  const { root, at } = createFolder({
    'babel.config.js': 'throw new Error()',
    'sizes.js': 'export default [1]',
  });
  const source = `import sizes from './sizes'; function A() {} A.propTypes = { a: PropTypes.oneOf(sizes) };`;
  expect(readPropTypes(root, at('A.js'), source)[0].files).toEqual([at('sizes.js')]);
  fs.writeFileSync(at('sizes.js'), 'export default [2]');
  expect(showAll(readPropTypes(root, at('A.js'), source)[0])).toBe('{a?: 2}');
});

test('an alias is followed, also from a config that the nearest one extends', () => {
  const { component } = analyze({
    'tsconfig.json': '{ "extends": "./config/base.json", "include": ["src"], } // aliases',
    'config/base.json':
      '{ "compilerOptions": { "allowJs": true, "paths": { "@/*": ["../src/*"] } } }',
    'src/sizes.js': `export const SIZES = ['s', 'l'];`,
    'src/Tag.jsx': `import P from 'prop-types'; import { SIZES } from '@/sizes';
      export const Tag = ({ size }) => <i>{size}</i>; Tag.propTypes = { size: P.oneOf(SIZES) };`,
  });
  expect(propsOf(component('Tag'))).toEqual({ 'size?': '"s" | "l"' });
});
