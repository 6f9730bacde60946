import type { JSXElementConstructor } from 'react';

export type PropsOf<Component> = Component extends {
  (props: infer A): unknown;
  (props: infer B): unknown;
}
  ? A | B
  : Component extends JSXElementConstructor<infer Props>
    ? Props
    : never;

/** A member by name, an item by index, or for `'()'` what a function or a promise gives. */
type Part<Whole, Step> = Step extends '()'
  ? Whole extends (...args: never) => infer Result
    ? Result
    : Whole extends PromiseLike<infer Result>
      ? Result
      : never
  : Whole extends object
    ? Step extends keyof Whole
      ? Exclude<Whole[Step], undefined>
      : [Step, Whole] extends [number, Iterable<infer Item>]
        ? Item
        : never
    : never;

/** Each member of a union on the way has its own say, as a parameter type. */
type Demands<Whole, Path> = Whole extends unknown
  ? Path extends [infer Step, ...infer Rest]
    ? Rest extends []
      ? [Part<Whole, Step>] extends [never]
        ? never
        : (part: Part<Whole, Step>) => void
      : Demands<Part<Whole, Step>, Rest>
    : never
  : never;

/** Of `Point[] | number[]`, no item suits both, and only a point is ever named or cast. */
type ItemDemands<All> = [OfObjects<All>] extends [never] ? All : OfObjects<All>;

type OfObjects<Demand> = Demand extends (part: infer Type) => void
  ? [Extract<Type, object>] extends [never]
    ? never
    : Demand
  : never;

type DemandsAt<Whole, Path> = Path extends [...unknown[], number]
  ? ItemDemands<Demands<Whole, Path>>
  : Demands<Whole, Path>;

/**
 * The type that a written test casts to: that of a prop, or of the part of it at `Path`. Where the
 * props are a union, it suits every member.
 */
export type PropOf<Component, Name extends string, Path extends (string | number)[] = []> =
  DemandsAt<PropsOf<Component>, [Name, ...Path]> extends (part: infer Type) => void ? Type : never;
