import type { Case, CaseFile, KeptCases, Surrounding } from '../../model/case.ts';
import { dataIn, hasData, withoutData } from '../../model/data.ts';
import { isVersion4Step } from '../../model/steps.ts';
import { LATER_SWITCHES } from '../../model/switches.ts';
import { callsHook, taggedWithin, type TaggedValue } from '../../model/value.ts';
import { storedFile, surroundings, VERSION, type StoredCase, type StoredExport } from './schema.ts';

const WIDTH = 100;
/** The file, its exports, one export and its lists always get a line an item, so that git can merge them. */
const FIRST_FOLDED_DEPTH = 4;
/** A prop is one line, however long. */
const PROP_DEPTH = 6;

/** The text of a case file. Equal cases give equal text. */
export function printCases(content: CaseFile): string {
  const exports = Object.fromEntries(
    Object.entries(content)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, kept]) => [name, toStored(kept)]),
  );
  const all = Object.values(content);
  const version = Math.max(1, ...all.map(versionOf));
  return `${layOut(storedFile({ version, exports }, ''), 0)}\n`;
}

function versionOf(kept: KeptCases): number {
  if (needsVersion4(kept)) return VERSION;
  return needsVersion3(kept) ? 3 : needsVersion2(kept) ? 2 : 1;
}

const needsVersion4 = ({
  supplies,
  borrowed,
  tuning,
  switches = [],
  cases,
  interactions = [],
}: KeptCases): boolean =>
  Boolean(supplies ?? borrowed ?? tuning?.content ?? tuning?.conditions) ||
  switches.some((name) => LATER_SWITCHES.includes(name)) ||
  [...cases, ...interactions].some(
    ({ steps, isSlow, comparedWith }) => isSlow ?? comparedWith ?? steps?.some(isVersion4Step),
  );

const needsVersion3 = ({ cases, interactions, isHuge }: KeptCases): boolean =>
  Boolean(isHuge ?? interactions) || cases.some((entry) => entry.steps ?? hasData(entry));

function needsVersion2({ cases, switches }: KeptCases): boolean {
  const all = cases.flatMap(({ props, surroundings: around }) => [
    props,
    ...around.map((outer) => ({ ...outer.props, '': outer.type })),
  ]);
  const isNew = (part: TaggedValue): boolean =>
    part.kind === 'call'
      ? part.steps !== undefined
      : part.kind === 'import' && (part.name === '*' || part.from === 'snappify');
  return (
    switches !== undefined ||
    all.some((props) => callsHook(props) || [...taggedWithin(Object.values(props))].some(isNew))
  );
}

function toStored({ cases, interactions, passedOver, ...rest }: KeptCases): StoredExport {
  const shared = cases[0]?.surroundings ?? [];
  const textOf = (list: Surrounding[]): string => JSON.stringify(surroundings(list, ''));
  const stored = ({
    title,
    props,
    steps,
    isSlow,
    comparedWith,
    surroundings: own,
  }: Case): StoredCase => ({
    title,
    props: withoutData(props),
    data: hasData({ props }) ? dataIn(props) : undefined,
    steps,
    isSlow,
    comparedWith,
    surroundings: textOf(own) === textOf(shared) ? undefined : own,
  });
  return {
    ...rest,
    surroundings: shared.length > 0 ? shared : undefined,
    cases: cases.map(stored),
    interactions: interactions?.map(stored),
    passedOver: passedOver?.length ? passedOver : undefined,
  };
}

function layOut(data: unknown, depth: number, name?: string): string {
  if (typeof data !== 'object' || data === null) {
    return Object.is(data, -0) ? '-0' : JSON.stringify(data);
  }
  const isList = Array.isArray(data);
  const items = Object.entries(data).map(
    ([key, item]) => (isList ? '' : `${JSON.stringify(key)}: `) + layOut(item, depth + 1, key),
  );
  const [open, close] = isList ? '[]' : '{}';
  if (items.length === 0) return `${open}${close}`;

  const indent = '  '.repeat(depth);
  const line = isList ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
  // Two branches may each add a condition.
  const fits = name !== 'conditions' && indent.length + line.length < WIDTH && !line.includes('\n');
  if (depth >= PROP_DEPTH || (depth >= FIRST_FOLDED_DEPTH && fits)) return line;
  return `${open}\n${items.map((item) => `${indent}  ${item}`).join(',\n')}\n${indent}${close}`;
}
