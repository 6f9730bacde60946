import type { API, Checker, Program } from 'typescript/sync';

/** The files and words that a result depends on, besides the imports of its file. */
export interface Lookups {
  consulted: Set<string>;
  searched: Set<string>;
  /** Those of the remembered results that it used. */
  inner: Set<Lookups>;
}

/** One program, and what has been learned about it. */
export interface Scope {
  root: string;
  api: API;
  program: Program;
  checker: Checker;
  /** The project's own source files, without tests and stories. */
  sources: string[];
  /** That of the result being worked out. Most have none. */
  lookups?: Lookups;
}

export const lookupsOf = (scope: Scope): Lookups =>
  (scope.lookups ??= { consulted: new Set(), searched: new Set(), inner: new Set() });
