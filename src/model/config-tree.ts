import type { Primitive } from './value.ts';

/** A config value as far as it can be known without running it. */
export type ConfigTree = { file?: string; line?: number; column?: number } & (
  | { form: 'undefined' }
  | { form: 'literal'; value: Primitive }
  | { form: 'list'; items: ConfigTree[] }
  /** `unread` is the first spread or computed key that hides some of the keys. */
  | { form: 'object'; entries: Record<string, ConfigTree>; unread?: ConfigTree }
  | { form: 'factory' }
  /** Anything else. For a wrapper, `provides` names the contexts that it supplies. */
  | { form: 'code'; provides?: string[] }
);

/** The exports of a config or fixture file that matter, by name. */
export type ConfigExports = { default?: ConfigTree; cases?: ConfigTree };
