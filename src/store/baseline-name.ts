import { digest } from './digest.ts';

export const PICTURES_FOLDER = '__pictures__';

interface Named {
  component: string;
  title: string;
}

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
export const baselineName = (source: string, listed: Named, variant: string): string =>
  `${baselineStem(source, listed)}${variant}.png`;

/** What the names of all of one case's baselines start with. */
export const baselineStem = (source: string, { component, title }: Named): string =>
  `${source}/${slugOf(component)}.${slugOf(title)}.${digest(`${component}\n${title}`, 6)}.`;

/** The source file of a baseline, or undefined for a name that Snappify would not give. */
export const sourceOfBaseline = (name: string): string | undefined =>
  /^(.+)\/[\w-]+\.[\w-]+\.[\da-f]{6}\.[\w.@-]+\.png$/.exec(name)?.[1];
