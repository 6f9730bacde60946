import type { JSXElementConstructor } from 'react';

type Member<Props, Name> = Props extends unknown
  ? Name extends keyof Props
    ? Exclude<Props[Name], undefined>
    : never
  : never;

export type PropsOf<Component> = Component extends {
  (props: infer A): unknown;
  (props: infer B): unknown;
}
  ? A | B
  : Component extends JSXElementConstructor<infer Props>
    ? Props
    : never;

/** The type of one prop of a component, even where its props are a union or it has overloads. */
export type PropOf<Component, Name extends string> = Member<PropsOf<Component>, Name>;
