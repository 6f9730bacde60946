import { createElement, type ReactElement } from 'react';
import type { Validator } from '../../model/validators.ts';
import { jestGlobals } from '../runner.ts';
import type { OlderOptions } from '../snap/older-options.ts';

export type Tables = Pick<OlderOptions, 'fixturesByPropKey' | 'fixturesByPropType'>;

// Stored snapshots hold these texts, and the name of this component.
const TEXT = 'jest-auto-snapshots String Fixture';
const NodeFixture = (): ReactElement =>
  createElement('span', null, 'jest-auto-snapshots Node Fixture');

let defaults: Map<string, unknown> | undefined;

/** One mock function serves a whole test file, and a snapshot shows its calls. */
const defaultValues = (): Map<string, unknown> =>
  (defaults ??= new Map<string, unknown>([
    ['any', TEXT],
    ['array', [TEXT]],
    ['bool', true],
    ['element', createElement(NodeFixture)],
    ['func', jestGlobals().jest.fn()],
    ['node', createElement(NodeFixture)],
    ['number', 1],
    ['object', { jest: TEXT }],
    ['string', TEXT],
    ['symbol', Symbol(TEXT)],
  ]));

function lookUp(tables: Tables[], table: keyof Tables, key: string | undefined): unknown {
  if (key === undefined) return undefined;
  return tables.map((each) => each[table]).find((values) => values && Object.hasOwn(values, key))?.[
    key
  ];
}

/** The value of one prop. `tables` are nearest first. */
export function valueOfProp(tables: Tables[], prop: string, validator: Validator): unknown {
  const valueOf = ({ name, raw, value }: Validator): unknown => {
    const isPlain = defaultValues().has(name);
    const given = lookUp(tables, 'fixturesByPropType', isPlain ? name : raw);
    if (given !== undefined) return given;
    if (isPlain) return defaultValues().get(name);
    const [first] = Array.isArray(value) ? (value as Validator[]) : [];
    if (name === 'arrayOf') return [valueOf(value as Validator)];
    if (name === 'union' && first) return valueOf(first);
    // The quotes of the first choice are cut off, even where it has none.
    if (name === 'enum' && first) return String(first.value).slice(1, -1);
    if (name === 'shape' && typeof value === 'object') {
      const members = Object.entries(value as Record<string, Validator>);
      return Object.fromEntries(members.map(([key, member]) => [key, valueOf(member)]));
    }
    console.warn(
      `No value is known for the prop "${prop}" (${raw ?? name}), so it gets null. Give it one:\n  fixturesByPropKey: { ${JSON.stringify(prop)}: ... }`,
    );
    return null;
  };
  const named = lookUp(tables, 'fixturesByPropKey', prop);
  return named === undefined ? valueOf(validator) : named;
}
