import { ancestryOf } from '../../../runtime/render/ancestry.ts';
import { nameOf } from './fields.ts';

/** What a field's text must be, as far as that is known. The form itself has the last word. */
export interface Rules {
  min?: number;
  max?: number;
  minLength?: number;
  maxLength?: number;
  isNumber?: boolean;
  patterns: RegExp[];
  /** Such as `email` or `uuid`. */
  formats: string[];
}

type Data = Record<string, unknown>;

/** Of one search through objects. */
const MAX_OBJECTS = 400;
const MAX_DEPTH = 6;
/** A larger limit is that of a number type. */
const MAX_LIMIT = 1e9;
const LEADS_AWAY = /^(parent|prototype|constr\w*|ref|_owner|children|theme|arguments|caller)$/;

/** A getter may start work, so only the one that holds a schema's fields is asked. */
function membersOf(data: object): [string, unknown][] {
  const members = Object.entries(Object.getOwnPropertyDescriptors(data))
    .filter(([name]) => !LEADS_AWAY.test(name) && name !== 'shape')
    .map(([name, { value }]): [string, unknown] => [name, value]);
  return 'shape' in data ? [['shape', data.shape], ...members] : members;
}

const isSearchable = (value: unknown): value is Data =>
  typeof value === 'function'
    ? Object.keys(value).length > 0
    : typeof value === 'object' &&
      value !== null &&
      !('nodeType' in value || '$$typeof' in value || 'stateNode' in value);

/** Breadth first, and each once. */
function objectsFrom(root: unknown, seen = new Set<unknown>()): Data[] {
  const found: [Data, depth: number][] = [];
  const add = (value: unknown, depth: number): void => {
    if (seen.has(value) || found.length >= MAX_OBJECTS || !isSearchable(value)) return;
    seen.add(value);
    found.push([value, depth]);
  };
  add(root, 0);
  for (const [data, depth] of found)
    if (depth < MAX_DEPTH) for (const [, member] of membersOf(data)) add(member, depth + 1);
  return found.map(([data]) => data);
}

/** Validators and attributes agree on these few words. */
function readRules(parts: Data[], rules: Rules): void {
  const all = parts.map((data) => ({ data, members: Object.fromEntries(membersOf(data)) }));
  const tagOf = ({ kind, check, type, typeName, format }: Data): string =>
    [kind, check, type, typeName, format].filter((each) => typeof each === 'string').join(' ');
  const tags = all.map(({ members }) => tagOf(members)).join(' ');
  // A schema for text or a list says `min` of its length.
  const isSized = /string|array/i.test(tags);
  rules.isNumber ||= /number/i.test(tags) && !isSized;
  rules.formats.push(...(tags.match(/email|url|uuid|date/gi) ?? []));
  for (const { data, members } of all) {
    if (Object.prototype.toString.call(data) === '[object RegExp]')
      rules.patterns.push(data as unknown as RegExp);
    for (const [key, member] of Array.isArray(data) ? [] : Object.entries(members)) {
      const name = /^(value|requirement)$/.test(key) ? tagOf(members) : key;
      const value: unknown = isSearchable(member) ? member.value : member;
      if (typeof value !== 'number' || !(Math.abs(value) < MAX_LIMIT)) continue;
      const isExact = /(^| )length(_equals)?$/.test(name) && typeof data !== 'function';
      const isLength = isSized || /length/i.test(name);
      const margin = Number(members.inclusive === false || /^(more|less)$/.test(name));
      if (isExact || /(^| )(min(imum|_?length|_?value)?|more|greater_than)$/i.test(name))
        rules[isLength ? 'minLength' : 'min'] ??= value + margin;
      if (isExact || /(^| )(max(imum|_?length|_?value)?|less(_than)?)$/i.test(name))
        rules[isLength ? 'maxLength' : 'max'] ??= value - margin;
    }
  }
}

function rulesInAttributes(field: HTMLElement): Rules {
  const numberIn = (name: string): number | undefined => {
    const text = field.getAttribute(name) ?? '';
    return /^-?[\d.]+$/.test(text) ? Number(text) : undefined;
  };
  const pattern = field.getAttribute('pattern');
  return {
    min: numberIn('min'),
    max: numberIn('max'),
    minLength: numberIn('minlength'),
    maxLength: numberIn('maxlength'),
    isNumber: field.matches('[type=number]'),
    patterns: pattern ? patternOf(`^(?:${pattern})$`) : [],
    formats: [],
  };
}

/** A browser ignores a pattern that does not compile. */
function patternOf(source: string): RegExp[] {
  try {
    return [new RegExp(source, 'u')];
  } catch (error) {
    if ((error as Error).name === 'SyntaxError') return [];
    throw error;
  }
}

const LIMIT_KEYS = ['min', 'max', 'minLength', 'maxLength', 'pattern', 'rules'];

/**
 * From the field's attributes, and from whatever stands under its name in the source's schemas, or
 * in the props and hooks of the components around it.
 */
export function rulesOf(field: HTMLElement, schemas: Set<unknown>): Rules {
  const rules = rulesInAttributes(field);
  const name = nameOf(field);
  const last = /[^.[\]]*(?=\]?$)/.exec(name)![0];
  if (!/^\D/.test(last)) return rules;
  const around = [...ancestryOf(field)].flatMap(({ props, isHost, states }) =>
    isHost ? [] : [props, ...states()],
  );
  const seen = new Set<unknown>();
  for (const data of [...[...schemas].slice(-4), ...around].flatMap((root) =>
    objectsFrom(root, seen),
  )) {
    const own = (key: string): unknown => Object.getOwnPropertyDescriptor(data, key)?.value;
    if (own('name') === name)
      readRules(objectsFrom(Object.fromEntries(LIMIT_KEYS.map((key) => [key, own(key)]))), rules);
    else if (typeof data !== 'function') readRules(objectsFrom(own(last)), rules);
  }
  rules.isNumber ||= (rules.min ?? rules.max) !== undefined;
  return rules;
}
