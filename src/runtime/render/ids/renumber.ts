import { escapePattern } from '../../../model/support/text.ts';
import type { Copy } from '../renderer.ts';
import { holdsIds } from './counted.ts';

/** Matches any of the texts, the longest first. */
const anyOf = (texts: Iterable<string>): string =>
  [...texts]
    .sort((a, b) => b.length - a.length)
    .map(escapePattern)
    .join('|');

/** Numbers things from zero as they are met, in a series for each name. */
export type Numbering = (series: string, thing: string) => number;

export function createNumbering(): Numbering {
  const met = new Map<string, string[]>();
  return (series, thing) => {
    const things = met.get(series) ?? [];
    met.set(series, things);
    return things.includes(thing) ? things.indexOf(thing) : things.push(thing) - 1;
  };
}

/** Gives React's ids one form in every version, and closes the gaps that unused ones leave. */
export function renumberUseIds(
  copy: Copy,
  ids: string[],
  numberOf: Numbering = createNumbering(),
): void {
  if (ids.length === 0) return;
  const pattern = new RegExp(anyOf(ids), 'g');
  copy.rewrite((text) => text.replace(pattern, (id) => `_r_${numberOf('', id)}_`));
}

/** Renumbers the ids that `findCounted` gave, wherever they stand. */
export function renumber(
  copy: Copy,
  counted: Map<string, number>,
  everywhere: boolean,
  numberOf: Numbering = createNumbering(),
): void {
  const pattern = new RegExp(`(?<![a-zA-Z0-9])(?:${anyOf(counted.keys())})(?![a-zA-Z0-9])`, 'g');
  const rename = (id: string): string => {
    const steady = counted.get(id)!;
    if (steady < 0) return `generated-${numberOf('generated', id) + 1}`;
    return id.replace(/\d+/g, (digits, at: number) =>
      at < steady ? digits : `${numberOf(id.slice(0, at), digits) + 1}`,
    );
  };
  copy.rewrite((text, attribute) =>
    text.replace(pattern, (id, at: number) => {
      // Elsewhere, a bare number is more likely a quantity than an id.
      const isId =
        /\D/.test(id) || holdsIds(attribute, everywhere) || /(^|url\()#$/.test(text.slice(0, at));
      return isId ? rename(id) : id;
    }),
  );
}
