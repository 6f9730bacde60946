import path from 'node:path';
import type { KeptCases } from '../../model/case.ts';
import type { Component } from '../../model/component.ts';

/** Kept cases whose component is no longer where it was. */
export interface Lost {
  source: string;
  key: string;
  /** As its test had it. */
  name: string;
  kept: KeptCases;
}

/** A component that has no kept cases. */
export interface Gained {
  source: string;
  component: Component;
}

/** Less than this is as likely to be a new component as a moved one. */
const ENOUGH = 4;

function likenessOf(lost: Lost, { source, component }: Gained): number {
  const had = new Set(lost.kept.cases.flatMap(({ props }) => Object.keys(props)));
  const has = component.variants.flatMap(({ fields }) => fields);
  const shared = [...had].filter((name) => has.some((field) => field.name === name)).length;
  const all = new Set([...had, ...has.filter(({ optional }) => !optional).map(({ name }) => name)])
    .size;
  const [before, after] = [lost.source, source].map((file) => file.split('/').reverse());
  const sameEnding = before!.findIndex((part, index) => part !== after![index]);
  return (
    (lost.name === component.name ? 4 : 0) +
    (all === 0 ? 2 : shared === all ? Math.min(2 + all, 4) : (3 * shared) / all - 1) +
    (lost.source === source ? 2 : Math.min(sameEnding, 3) / 2) +
    (path.posix.dirname(lost.source) === path.posix.dirname(source) ? 1 : 0)
  );
}

/** Pairs the components that are gone with those that are new, by name, props and place. */
export function matchMoves(lost: Lost[], gained: Gained[]): [Lost, Gained][] {
  const ranked = lost
    .flatMap((from) => gained.map((to) => ({ from, to, likeness: likenessOf(from, to) })))
    .filter(({ likeness }) => likeness >= ENOUGH)
    .sort((a, b) => b.likeness - a.likeness);
  const taken = new Set<Lost | Gained>();
  return ranked.flatMap(({ from, to }): [Lost, Gained][] => {
    if (taken.has(from) || taken.has(to)) return [];
    taken.add(from).add(to);
    return [[from, to]];
  });
}
