import { BUILT_IN_CHECKS } from '../model/interaction.ts';
import type { Layer, NamedCase } from '../model/overrides.ts';
import type { Props } from '../model/value.ts';
import { dataAt, entriesOf, labelOf, refuse, suggest, valueAt, type Cursor } from './tree.ts';

export const SHARED_KEYS = ['fixtures', 'props', 'wrapper', 'maxCases', 'seed', 'checks'] as const;
export const COMPONENT_KEYS = [...SHARED_KEYS, 'cases', 'skip'] as const;
const CASE_KEYS = ['props', 'checks', 'spdt', 'play'];

/** A layer, with what is needed to point at its parts in a message. */
export interface ReadLayer extends Layer {
  /** The names of the user's own checks. */
  checkNames: string[];
  usedChecks: [name: string, at: Cursor][];
  overrides: Cursor[];
}

const valuesOf = (entries: Map<string, Cursor>): Props =>
  Object.fromEntries([...entries].map(([name, entry]) => [name, valueAt(entry)]));

const literalsOf = (entries: Map<string, Cursor>): Props =>
  Object.fromEntries(
    [...entries].flatMap(([name, { tree }]) =>
      tree.form === 'literal' ? [[name, tree.value]] : [],
    ),
  );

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

/** Reads the overrides among `entries`, whose keys have been checked. */
export function readLayer(entries: Map<string, Cursor>, isOwn: boolean): ReadLayer {
  const [props, fixtures, checks] = [
    entriesOf(entries.get('props')),
    entriesOf(entries.get('fixtures')),
    entriesOf(entries.get('checks')),
  ];
  for (const check of checks.values()) code(check, '({ container }, argument) => { ... }');
  const wrapper = entries.has('wrapper')
    ? code(entries.get('wrapper')!, '({ children }) => <Providers>{children}</Providers>')
    : undefined;
  const skip = entries.get('skip');
  if (skip && typeof dataAt(skip) !== 'boolean')
    refuse(skip, `${labelOf(skip)} must be true or false.`, 'Write skip: true.');

  const usedChecks: ReadLayer['usedChecks'] = [];
  const cases = [...entriesOf(entries.get('cases'))].map(([title, cursor]): [string, NamedCase] => {
    const parts = entriesOf(cursor, CASE_KEYS);
    const wanted = new Map([...entriesOf(parts.get('spdt')), ...entriesOf(parts.get('checks'))]);
    usedChecks.push(...wanted);
    const given = entriesOf(parts.get('props'));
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
    cases: Object.fromEntries(cases),
    wrapper: wrapper && { type: wrapper.reference, provides: wrapper.tree.provides ?? [] },
    checks: entries.get('checks')?.reference,
    skip: skip && (dataAt(skip) as boolean),
    maxCases: wholeNumber(entries.get('maxCases'), 1),
    seed: wholeNumber(entries.get('seed'), -Infinity),
    checkNames: [...checks.keys()],
    usedChecks,
    overrides: [...props.values(), ...fixtures.values()],
  };
}

/** Layers are nearest first, and the nearest one with checks of its own supplies them. */
export function refuseUnknownChecks(layers: ReadLayer[]): void {
  const known = [
    ...BUILT_IN_CHECKS,
    ...(layers.find(({ checks }) => checks !== undefined)?.checkNames ?? []),
  ];
  for (const [name, cursor] of layers.flatMap(({ usedChecks }) => usedChecks)) {
    if (!known.includes(name))
      refuse(
        cursor,
        `Unknown check "${name}".`,
        `${suggest(name, known)} Your own checks go under "checks" in the config.`,
      );
  }
}
