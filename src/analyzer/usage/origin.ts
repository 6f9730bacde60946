import { isDataName } from '../../model/data.ts';
import { MAX_TYPE_DEPTH } from '../../model/shape.ts';

/** Where a value in a function comes from: a path below its parameters, or an object of such. */
export type Origin =
  | { path: string[]; without?: string[] }
  | { fields: Map<string, Origin | undefined>; spreads: Origin[] };

const MAX_PATH = MAX_TYPE_DEPTH + 1;

export const pathOf = (origin: Origin | undefined): string[] | undefined =>
  origin && 'path' in origin ? origin.path : undefined;

export function memberOf(origin: Origin | undefined, name: string): Origin | undefined {
  if (!origin) return undefined;
  if ('path' in origin) {
    const isGone = origin.without?.includes(name) || origin.path.length >= MAX_PATH;
    return isGone ? undefined : { path: [...origin.path, name] };
  }
  if (origin.fields.has(name)) return origin.fields.get(name);
  return origin.spreads.map((spread) => memberOf(spread, name)).findLast(Boolean);
}

/** What is left of `origin` after destructuring `names`. */
export function restOf(origin: Origin | undefined, names: string[]): Origin | undefined {
  if (!origin) return undefined;
  if ('path' in origin)
    return { path: origin.path, without: [...(origin.without ?? []), ...names] };
  return { fields: new Map(names.map((name) => [name, undefined])), spreads: [origin] };
}

/** An origin inside a function, in the terms of the caller that passed `args`. */
export function translate(
  origin: Origin | undefined,
  args: (Origin | undefined)[],
): Origin | undefined {
  if (!origin) return undefined;
  if ('path' in origin) {
    if (isDataName(origin.path[0] ?? '')) return origin;
    const [index, ...names] = origin.path;
    const found = names.reduce(memberOf, args[Number(index)]);
    return origin.without ? restOf(found, origin.without) : found;
  }
  return {
    fields: new Map([...origin.fields].map(([name, field]) => [name, translate(field, args)])),
    spreads: origin.spreads.flatMap((spread) => translate(spread, args) ?? []),
  };
}

export const isTracked = (origin: Origin | undefined): boolean =>
  origin !== undefined &&
  ('path' in origin ||
    origin.spreads.some(isTracked) ||
    [...origin.fields.values()].some(isTracked));

/** The inputs that an origin is, or holds whole. */
export const pathsIn = (origin: Origin | undefined): string[][] =>
  !origin
    ? []
    : 'path' in origin
      ? [origin.path]
      : [...origin.spreads, ...origin.fields.values()].flatMap(pathsIn);

export const holdsData = (origin: Origin | undefined): boolean =>
  pathsIn(origin).some(([root = '']) => isDataName(root));
