/** What `render` does only when asked, since each changes what a snapshot holds. */
export interface Switches {
  /** Copies only what `component` draws, without the markup of what stands around it. */
  hideProviders?: boolean | undefined;
  /** Gives elements a size, so that charts and virtual lists draw. */
  measure?: boolean | undefined;
  /** Lets time pass until no animation asks for another frame. */
  finishAnimations?: boolean | undefined;
  /** Puts the Zustand stores that the tree reads back as they were. */
  resetStores?: boolean | undefined;
  /** Renumbers counters in `class` and `data-*` attributes too. */
  renumberCounters?: boolean | undefined;
  /** An interaction also tells what its steps did beside the page: calls of what hooks and packages gave the component, and writes to storage and the clipboard. */
  recordEffects?: boolean | undefined;
  /** Writes into each `<canvas>` the data that its component was given. */
  chartData?: boolean | undefined;
  /** Shortens the snapshot: an icon's shapes become a digest, and each of several like elements one line. */
  fold?: boolean | undefined;
}

export type Switch = keyof Switches;

export const SWITCHES: Switch[] = [
  'hideProviders',
  'measure',
  'finishAnimations',
  'resetStores',
  'renumberCounters',
  'recordEffects',
  'chartData',
  'fold',
];

/** A case file with one of these has version 4. */
export const LATER_SWITCHES: Switch[] = SWITCHES.slice(SWITCHES.indexOf('recordEffects'));

export const switchedOn = (names: Switch[] = []): Switches =>
  Object.fromEntries(names.map((name) => [name, true]));
