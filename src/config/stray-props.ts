import type { Component } from '../model/component.ts';
import { labelOf, placeOf } from './cursor.ts';
import type { ReadLayer } from './layers.ts';
import { nearestName } from './suggest.ts';

/** Props that overrides give to a component which has no such prop, and that are mostly misspelt. */
export function strayProps({ variants }: Component, layers: ReadLayer[]): string[] {
  if (variants.some(({ unlisted }) => unlisted === true)) return [];
  const known = variants.flatMap(({ fields, unlisted }) => [
    ...fields.map(({ name }) => name),
    ...((unlisted as string[] | undefined) ?? []),
  ]);
  return layers
    .flatMap(({ ownProps }) => ownProps)
    .flatMap(([path, at]) => {
      const name = path.split('.')[0]!;
      if (known.includes(name) || /^(key|ref|children)$|-/.test(name)) return [];
      const nearest = nearestName(name, known);
      const hint = nearest ? ` Did you mean "${nearest}"?` : '';
      return [`${labelOf(at)} at ${placeOf(at)} matches none of its props.${hint}`];
    });
}
