/** Takes any value, as `unknown` does, but a case can spread it to change one member. */
type Anything = NonNullable<unknown> | null | undefined;

/** Data with any members left out, since a case gives only those that are read. */
export type Sample<Whole> = unknown extends Whole
  ? Anything
  : Whole extends string
    ? Whole extends object
      ? string
      : Whole | `${Whole}`
    : Whole extends number
      ? Whole extends object
        ? number
        : Whole
      : Whole extends Date | ((...args: never) => unknown) | { $$typeof: unknown }
        ? Whole
        : Whole extends readonly (infer Item)[]
          ? readonly Sample<Item>[]
          : Whole extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
            ? Whole
            : Whole extends object
              ? { [Name in keyof Whole]?: Sample<Whole[Name]> | undefined }
              : Whole;

type Given<Source> = Source extends { getState(): infer State }
  ? State
  : Source extends { read: (...args: never) => infer State; init: unknown }
    ? State
    : Source extends { Provider: (props: { value: infer State }) => unknown }
      ? State
      : Source extends (...args: never) => infer Result
        ? Awaited<Result>
        : Source;

type PartAt<Whole, Path> = Path extends [infer Step, ...infer Rest]
  ? unknown extends Whole
    ? unknown
    : Whole extends readonly (infer Item)[]
      ? PartAt<Item, Rest>
      : Whole extends object
        ? Step extends keyof Whole
          ? PartAt<Whole[Step], Rest>
          : never
        : never
  : Whole;

/** The data that a function, a hook, a store or an atom gives, or the part of it at `Path`. */
export type DataOf<Source, Path extends (string | number)[] = []> = Sample<
  PartAt<Given<Source>, Path>
>;
