import type { BuiltIn, Primitive, Reference, Step, Value } from './value.ts';

/** No path into a prop is longer; it ends types that grow through lists and functions alone. */
export const MAX_TYPE_DEPTH = 16;

export interface Field {
  name: string;
  shape: Shape;
  optional: boolean;
  /** The source text of the value that the component falls back on. */
  default?: string;
  /** Declared by a library, such as a DOM attribute, and listed because the component reads it. */
  inherited?: true;
  /** Only an index signature admits it, and the component reads it. New values have it; kept ones may not. */
  isUndeclared?: true;
  /** A narrower shape that new values are made from, such as the rows that a table expects. */
  prefers?: Shape;
  /** What it prefers is its own type, cut down to a budget. */
  isTrimmed?: true;
}

export interface ObjectShape {
  kind: 'object';
  fields: Field[];
  /** The type has required members that are not listed, so a value needs a cast. */
  partial?: true;
  /** A package's class or bundle of methods, which a literal only looks like. */
  hasBehaviour?: true;
  /** Inherited members that are not listed, or true where any name may be one. */
  unlisted?: string[] | true;
}

type Form =
  | { kind: 'string' }
  | { kind: 'number' }
  | { kind: 'boolean' }
  | { kind: 'bigint' }
  | { kind: 'symbol' }
  | { kind: 'undefined' }
  | { kind: 'literal'; value: Primitive }
  /** Exactly this value: an enum member, or a constant that the project exports. */
  | { kind: 'constant'; value: Value }
  /** `texts` has one more item than `slots`. */
  | { kind: 'template'; texts: string[]; slots: Shape[] }
  /** A primitive with a brand, or the like, which only a cast can make. */
  | { kind: 'branded'; base: Shape }
  | { kind: 'union'; members: Shape[] }
  /** Inside a cast, an empty one needs a cast of its own. */
  | { kind: 'array'; item: Shape; isInCast?: true }
  | { kind: 'tuple'; items: Shape[] }
  | ObjectShape
  | { kind: 'record'; key: Shape; value: Shape }
  | { kind: 'map'; key: Shape; value: Shape }
  | { kind: 'set'; item: Shape }
  | { kind: 'promise'; value: Shape }
  | { kind: 'builtIn'; name: BuiltIn }
  | { kind: 'domNode'; tag: string }
  /** Made by calling a class or a factory. */
  | { kind: 'made'; by: Reference; args: Shape[]; construct?: true; steps?: Step[] }
  | { kind: 'function'; returns: Shape }
  | { kind: 'node' }
  /** A React element: of the given component, with such props, where the type names one. */
  | { kind: 'element'; of?: { type: Reference; props: Shape } }
  | { kind: 'component' }
  /** A link into `Component.definitions`, for shared and recursive types. */
  | { kind: 'link'; id: string }
  /** `any`, `unknown` or a free type parameter: the name and the use decide the value. */
  | { kind: 'any'; within?: 'object' }
  /** No value can be made; only an override can supply one. */
  | { kind: 'opaque'; reason: string };

/** A type, as data that survives JSON. */
export type Shape = Form & {
  /** What the source calls the type, outermost alias first: `Name` or `path#Name`. */
  names?: string[];
  /** It gives a real value of an object type. A kept look-alike still fits, and stays. */
  isReal?: true;
};

export type Definitions = Record<string, Shape>;

/** Follows links, and keeps the names met on the way. */
export function resolveShape(shape: Shape, definitions: Definitions): Shape {
  if (shape.kind !== 'link') return shape;
  const target = resolveShape(definitions[shape.id]!, definitions);
  return shape.names ? { ...target, names: [...shape.names, ...(target.names ?? [])] } : target;
}

/** The alternatives of a shape, with links followed and nested unions laid flat. */
export function membersOf(shape: Shape, definitions: Definitions): Shape[] {
  const members: Shape[] = [];
  const add = (part: Shape): void => {
    const resolved = resolveShape(part, definitions);
    if (resolved.kind === 'union') resolved.members.forEach(add);
    else members.push(resolved);
  };
  add(shape);
  return members;
}
