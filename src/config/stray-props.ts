import type { Component } from '../model/component.ts';
import { DATA, isDataName } from '../model/data.ts';
import { labelOf, placeOf } from './cursor.ts';
import type { ReadLayer } from './layers.ts';
import { nearestName } from './suggest.ts';

/** Props that overrides give to a component which has no such prop, and that are mostly misspelt. */
export function strayProps({ variants, learned = [] }: Component, layers: ReadLayer[]): string[] {
  const takesAny = variants.some(({ unlisted }) => unlisted === true);
  const known = variants.flatMap(({ fields, unlisted }) => [
    ...fields.map(({ name }) => name),
    ...learned.map(({ name }) => DATA + name),
    ...(Array.isArray(unlisted) ? unlisted : []),
  ]);
  return layers
    .flatMap(({ ownProps }) => ownProps)
    .flatMap(([path, at]) => {
      const name = path.split('.')[0]!;
      if (
        known.includes(name) ||
        (takesAny && !isDataName(name)) ||
        /^(key|ref|children)$|-/.test(name)
      )
        return [];
      const nearest = nearestName(name, known);
      const hint = nearest ? ` Did you mean "${nearest.replace(DATA, '')}"?` : '';
      return [
        `${labelOf(at)} at ${placeOf(at)} matches none of its ${isDataName(name) ? 'data' : 'props'}.${hint}`,
      ];
    });
}
