/** A module that cannot load in a test, and that a stand-in may replace. */
export interface Unloadable {
  /** A package as the runner names it, or a file as `./path/from/the/root.ts`. */
  module: string;
  /** What it threw, in one line. */
  cause: string;
  /** The imports that lead to it. */
  chain: string[];
}

/** What a probe adds to its reply when a file does not load. */
export interface LoadReport {
  replaceable?: Unloadable | undefined;
}
