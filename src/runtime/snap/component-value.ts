interface Named {
  displayName?: string;
  name?: string;
  render?: Named;
  type?: Named;
}

/** A function, a class, or what `memo`, `forwardRef` or `lazy` makes of one. */
export const isComponent = (value: unknown): value is object =>
  typeof value === 'function' ||
  (typeof value === 'object' && value !== null && '$$typeof' in value && !('props' in value));

/** The names that a component carries at run time, outermost first. */
export function namesOf(value: unknown): string[] {
  if (!isComponent(value)) return [];
  const { displayName, name, render, type } = value as Named;
  return [displayName, name, ...namesOf(render), ...namesOf(type)].filter(
    (part): part is string => typeof part === 'string' && part !== '',
  );
}
