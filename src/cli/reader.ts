import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Analyzer } from '../analyzer/analyzer.ts';
import { messageOf, SnappifyError } from '../model/errors.ts';
import type { Answers } from '../model/requests.ts';
import { Cache } from '../store/cache/cache.ts';

/** Answers questions about source files from the cache, and starts the compiler only on a miss. */
export class Reader {
  /** Set once the config file, which may name it, has been read. */
  tsconfig?: string;
  readonly notices = new Set<string>();
  private readonly cache: Cache;
  private compiler?: { analyzer: Analyzer; tsconfig?: string };
  private expected: string[] = [];

  constructor(private readonly root: string) {
    this.cache = new Cache(root);
  }

  /** Names the files that will be asked about, so that each program is built once. */
  expect(files: string[]): void {
    this.expected = files;
    this.compiler?.analyzer.expect(files);
  }

  ask<Kind extends keyof Answers>(kind: Kind, file: string): Answers[Kind] {
    const question = { kind, file, tsconfig: this.tsconfig };
    const cached = this.cache.read(question);
    if (cached) return cached;
    if (!fs.existsSync(path.resolve(this.root, file)))
      throw new SnappifyError({
        file,
        cause: 'The file does not exist.',
        remedy: 'Check the path.',
      });
    try {
      const { answer, basis } = this.analyzer().answer(kind, file);
      const problem = this.cache.write(question, answer, basis);
      if (problem)
        this.notices.add(`The cache is not kept, so each run reads every file again. ${problem}`);
      return answer;
    } catch (error) {
      if (error instanceof SnappifyError) throw error;
      // The next file gets a new compiler, in case this one has died.
      this.close();
      const remedy =
        'Run again. If it fails the same way, leave the file out with --ignore and report it.';
      throw new SnappifyError(
        {
          file,
          cause: `The compiler failed on this file: ${messageOf(error).split('\n')[0]}`,
          remedy,
        },
        { cause: error },
      );
    }
  }

  close(): void {
    this.compiler?.analyzer.close();
    this.compiler = undefined;
  }

  private analyzer(): Analyzer {
    if (this.compiler?.tsconfig !== this.tsconfig) this.close();
    if (!this.compiler) {
      // Loaded here, so that a run with a warm cache does not pay for it.
      const loaded = createRequire(import.meta.url)('../analyzer/analyzer.js') as {
        Analyzer: typeof Analyzer;
      };
      this.compiler = {
        analyzer: new loaded.Analyzer(this.root, this.tsconfig),
        tsconfig: this.tsconfig,
      };
      this.compiler.analyzer.expect(this.expected);
    }
    return this.compiler.analyzer;
  }
}
