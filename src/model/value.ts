/** An export of a module, or a member of one. */
export interface Reference {
  kind: 'import';
  /** A package, or a file as `./path/from/the/project/root.tsx`. */
  from: string;
  /** The export's name, `default`, or `*` for the whole module. */
  name: string;
  members?: string[];
}

export interface Call {
  kind: 'call';
  callee: Reference;
  args: Value[];
  /** Called with `new`. */
  construct?: true;
  /** What is then taken from the result. */
  steps?: Step[];
}

/** A member, or with `args` what a method gives. */
export interface Step {
  name: string;
  args?: Value[];
}

export interface ElementValue {
  kind: 'element';
  /** A host tag, or a component. */
  type: string | Reference;
  /** May hold `key` and `children`. */
  props: Props;
}

/** Global classes whose instances are made by `new Name(...args)`. */
export const BUILT_INS = [
  'AbortController',
  'ArrayBuffer',
  'Blob',
  'Date',
  'Error',
  'File',
  'FormData',
  'Headers',
  'Map',
  'RegExp',
  'Set',
  'URL',
  'URLSearchParams',
  'Uint8Array',
  'WeakMap',
  'WeakSet',
] as const;
export type BuiltIn = (typeof BUILT_INS)[number];

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

export type Primitive = string | number | boolean | null;

/** One value, as data that survives JSON. What JSON can hold stands for itself. */
export type Value =
  | Primitive
  | Value[]
  | { kind: 'undefined' }
  | { kind: 'bigint'; digits: string }
  | { kind: 'symbol'; description: string }
  | { kind: 'object'; entries: Props }
  | { kind: 'builtIn'; name: BuiltIn; args: Value[] }
  /** A promise that is already resolved. */
  | { kind: 'promise'; value: Value }
  /** A new element with that tag, or the document's own for the tag `body`. */
  | { kind: 'domNode'; tag: string }
  /** A function that ignores its arguments. */
  | { kind: 'function'; returns?: Value }
  /** A component that draws `<span>{label}</span>`, or only the label where there is no DOM. */
  | { kind: 'component'; label: string; bare?: true }
  /** A value that the compiler accepts only with a cast, such as a branded string. */
  | { kind: 'cast'; value: Value }
  | ElementValue
  | Reference
  | Call;

export type TaggedValue = Exclude<Value, Primitive | Value[]>;
export type Props = Record<string, Value>;

export const isTagged = (value: Value | undefined): value is TaggedValue =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The values that `value` directly holds. */
export function partsOf(value: Value): Value[] {
  if (Array.isArray(value)) return value;
  if (!isTagged(value)) return [];
  switch (value.kind) {
    case 'object':
      return Object.values(value.entries);
    case 'builtIn':
      return value.args;
    case 'promise':
    case 'cast':
      return [value.value];
    case 'function':
      return value.returns === undefined ? [] : [value.returns];
    case 'element':
      return [value.type, ...Object.values(value.props)];
    case 'call':
      return [
        value.callee,
        ...value.args,
        ...(value.steps ?? []).flatMap(({ args }) => args ?? []),
      ];
    case 'undefined':
    case 'bigint':
    case 'symbol':
    case 'domNode':
    case 'component':
    case 'import':
      return [];
  }
}

/** Every tagged value in `value`, itself included. */
export function* taggedWithin(value: Value): Generator<TaggedValue> {
  if (isTagged(value)) yield value;
  for (const part of partsOf(value)) yield* taggedWithin(part);
}

/** Whether making these values calls a hook, which only a component may do. */
export const callsHook = (props: Props): boolean =>
  [...taggedWithin(Object.values(props))].some(
    (part) => part.kind === 'call' && /^use[A-Z]/.test(lastNameOf(part.callee)),
  );

export const lastNameOf = ({ name, members }: Reference): string => members?.at(-1) ?? name;

export const isProjectFile = ({ from }: Reference): boolean => from.startsWith('./');

/** A prop's value. One named `valueOf` or `constructor` must not come from the prototype. */
export const propAt = (props: Props, name: string): Value | undefined =>
  Object.hasOwn(props, name) ? props[name] : undefined;

export const importOf = (from: string, name: string, ...members: string[]): Reference => ({
  kind: 'import',
  from,
  name,
  ...(members.length > 0 && { members }),
});

export const objectOf = (entries: Props): Value => ({ kind: 'object', entries });

export const callOf = (callee: Reference, ...args: Value[]): Call => ({
  kind: 'call',
  callee,
  args,
});

/** Text that is equal for equal values, whatever the order of their keys. */
export const keyOf = (value: Value | Props | undefined): string =>
  JSON.stringify(withSortedKeys(value)) ?? '';

function withSortedKeys(data: unknown): unknown {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map(withSortedKeys);
  return Object.fromEntries(
    Object.keys(data)
      .sort()
      .map((name) => [name, withSortedKeys((data as Record<string, unknown>)[name])]),
  );
}

/** The children of an element as JSX would pass them: several elements go one by one. */
export function childrenOf({ props: { children } }: ElementValue): Value[] {
  if (children === undefined) return [];
  const isElement = (child: Value): boolean => isTagged(child) && child.kind === 'element';
  return Array.isArray(children) && children.length > 1 && children.every(isElement)
    ? children
    : [children];
}
