import { DATA } from '../model/data.ts';
import { BUILT_IN_CHECKS } from '../model/interaction.ts';
import type { Layer, NamedCase } from '../model/overrides.ts';
import type { Props, Value } from '../model/value.ts';
import { dataAt, entriesOf, labelOf, refuse, valueAt, type Cursor } from './cursor.ts';
import { suggest } from './suggest.ts';

export const SHARED_KEYS = [
  'fixtures',
  'props',
  'wrapper',
  'supply',
  'maxCases',
  'seed',
  'checks',
] as const;
export const COMPONENT_KEYS = [...SHARED_KEYS, 'data', 'cases', 'skip'] as const;
const CASE_KEYS = ['props', 'data', 'checks', 'spdt', 'play'];

/** A layer, with what is needed to point at its parts in a message. */
export interface ReadLayer extends Layer {
  usedChecks: [name: string, at: Cursor][];
  /** The entries of `props` and `fixtures`. */
  overrides: Cursor[];
  /** The props that it gives to its component, in `props` and in named cases. */
  ownProps: [name: string, at: Cursor][];
}

const valuesOf = (entries: Map<string, Cursor>): Props =>
  Object.fromEntries([...entries].map(([name, entry]) => [name, valueAt(entry)]));

const literalsOf = (entries: Map<string, Cursor>): Props =>
  Object.fromEntries(
    [...entries].flatMap(([name, { tree }]): [string, Value][] => {
      if (tree.form === 'literal') return [[name, tree.value]];
      if (tree.form === 'list') return [[name, []]];
      return tree.form === 'object' ? [[name, { kind: 'object', entries: {} }]] : [];
    }),
  );

const inputsIn = (entries: Map<string, Cursor>): Map<string, Cursor> =>
  new Map([
    ...entriesOf(entries.get('props')),
    ...Array.from(
      entriesOf(entries.get('data')),
      ([name, cursor]) => [DATA + name, cursor] as const,
    ),
  ]);

function wholeNumber(cursor: Cursor | undefined, least: number): number | undefined {
  const value = cursor && dataAt(cursor);
  if (!cursor || (Number.isSafeInteger(value) && (value as number) >= least))
    return value as number | undefined;
  return refuse(
    cursor,
    `${labelOf(cursor)} must be a whole number${least > 0 ? ` of at least ${least}` : ''}.`,
    'Write a number such as 10.',
  );
}

function code(cursor: Cursor, what: string): Cursor & { tree: { form: 'code' } } {
  if (cursor.tree.form !== 'code')
    refuse(cursor, `${labelOf(cursor)} must be a function.`, `Write it as ${what}.`);
  return cursor as Cursor & { tree: { form: 'code' } };
}

function answersIn(cursor: Cursor): Props {
  const answers = entriesOf(cursor);
  for (const each of answers.values())
    if (each.tree.form !== 'code')
      refuse(
        each,
        `${labelOf(each)} must be an answer.`,
        "Write it as answer.request('/api/user', { name: 'Ada' }), with answer from 'snappify'.",
      );
  return valuesOf(answers);
}

/** Reads the overrides among `entries`, whose keys have been checked. */
export function readLayer(entries: Map<string, Cursor>, isOwn: boolean): ReadLayer {
  const [props, fixtures, checks] = [
    inputsIn(entries),
    entriesOf(entries.get('fixtures')),
    entriesOf(entries.get('checks')),
  ];
  for (const check of checks.values()) code(check, '({ container }, argument) => { ... }');
  const wrapper = entries.has('wrapper')
    ? code(entries.get('wrapper')!, '({ children }) => <Providers>{children}</Providers>')
    : undefined;
  const skip = isOwn ? entries.get('skip') : undefined;
  if (skip && !['boolean', 'string'].includes(typeof dataAt(skip)))
    refuse(
      skip,
      `${labelOf(skip)} must be true or false, or a reason.`,
      "Write skip: true, or skip: 'why'.",
    );

  const usedChecks: ReadLayer['usedChecks'] = [];
  const ownProps = isOwn ? [...props] : [];
  const cases = [...entriesOf(entries.get('cases'))].map(([title, cursor]): [string, NamedCase] => {
    const parts = entriesOf(cursor, CASE_KEYS);
    const wanted = new Map([...entriesOf(parts.get('spdt')), ...entriesOf(parts.get('checks'))]);
    usedChecks.push(...wanted);
    const given = inputsIn(parts);
    ownProps.push(...given);
    const play = parts.get('play');
    return [
      title,
      {
        props: valuesOf(given),
        literals: literalsOf(given),
        ...(wanted.size > 0 && { checks: valuesOf(wanted) }),
        ...(play && { play: code(play, 'async ({ screen, userEvent }) => { ... }').reference }),
      },
    ];
  });
  return {
    isOwn,
    props: valuesOf(props),
    literals: literalsOf(props),
    fixtures: valuesOf(fixtures),
    ...(entries.has('supply') && { supply: answersIn(entries.get('supply')!) }),
    cases: Object.fromEntries(cases),
    wrapper: wrapper && { type: wrapper.reference, provides: wrapper.tree.provides ?? [] },
    checks: entries.get('checks')?.reference,
    skip: skip && (dataAt(skip) as boolean | string),
    maxCases: wholeNumber(entries.get('maxCases'), 1),
    seed: wholeNumber(entries.get('seed'), -Infinity),
    checkNames: [...checks.keys()],
    usedChecks,
    ownProps,
    overrides: [...props.values(), ...fixtures.values()],
  };
}

export function refuseUnknownChecks(layers: ReadLayer[]): void {
  const known = [...BUILT_IN_CHECKS, ...layers.flatMap(({ checkNames }) => checkNames)];
  for (const [name, cursor] of layers.flatMap(({ usedChecks }) => usedChecks)) {
    if (!known.includes(name))
      refuse(
        cursor,
        `Unknown check "${name}".`,
        `${suggest(name, known)} Your own checks go under "checks" in the config.`,
      );
  }
}
