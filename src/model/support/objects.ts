/** `Date`, `Map`, `Object`: the same inside a runner's sandbox and outside it. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** By shape, since an object may come from outside the runner's sandbox. */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return !prototype || !Object.getPrototypeOf(prototype);
}
