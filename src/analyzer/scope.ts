import type { API, Checker, Program } from 'typescript/sync';

/** What a result rests on besides the imports of its file. */
export interface Trail {
  consulted: Set<string>;
  searched: Set<string>;
  /** The trails of the remembered results that it used. */
  inner: Set<Trail>;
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
  trail?: Trail;
}

export const trailOf = (scope: Scope): Trail =>
  (scope.trail ??= { consulted: new Set(), searched: new Set(), inner: new Set() });
