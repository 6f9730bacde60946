import { digest } from '../../store/digest.ts';
import type { ListedCase } from '../page-api.ts';

const slugOf = (text: string): string =>
  (
    text
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[A-Za-z0-9]+/g) ?? ['_']
  )
    .join('-')
    .slice(0, 40)
    .replace(/-$/, '');

/**
 * A stored format: `src/Button.tsx/Button.size-large.3fa2c1.desktop.png`. The digest keeps apart
 * titles that differ only in signs, in letter case or past the cut.
 */
export function baselineName(source: string, listed: ListedCase, variant: string): string {
  const { component, title } = listed;
  const mark = digest(`${component}\n${title}`, 6);
  return `${source}/${slugOf(component)}.${slugOf(title)}.${mark}.${variant}.png`;
}

/** The source file of a baseline, or undefined for a name that Snappify would not give. */
export const sourceOfBaseline = (name: string): string | undefined =>
  /^(.+)\/[\w-]+\.[\w-]+\.[\da-f]{6}\.[\w.@-]+\.png$/.exec(name)?.[1];
