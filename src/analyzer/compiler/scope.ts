import type { Node } from 'typescript/ast';
import type { API, Checker, Program } from 'typescript/sync';

/** The files and words that a result depends on, besides the imports of its file. */
export interface Lookups {
  /** Files whose text was read. */
  consulted: Set<string>;
  /** Files whose types were asked for, which may come from anything that they import. */
  typed: Set<string>;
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
  (scope.lookups ??= {
    consulted: new Set(),
    typed: new Set(),
    searched: new Set(),
    inner: new Set(),
  });

/** The checker, to ask about a node that the component's own imports may not lead to. */
export function checkerAt(scope: Scope, node: Node): Checker {
  lookupsOf(scope).typed.add(node.getSourceFile().fileName);
  return scope.checker;
}
