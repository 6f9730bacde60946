import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Analyzer } from '../analyzer/analyzer.ts';
import { asSnappifyError, SnappifyError } from '../model/errors.ts';
import type { Answers } from '../model/requests.ts';
import { Cache, type CachedAnswer } from '../store/cache/cache.ts';
import { delayOptimizer } from './delay-optimizer.ts';

/** A question, and the fingerprint of the answer that it got. */
export type Asked = [kind: keyof Answers, file: string, fingerprint: string];

/** Answers questions about source files from the cache, and starts the compiler only on a miss. */
export class Reader {
  /** Set once the config file, which may name it, has been read. */
  tsconfig?: string;
  readonly notices = new Set<string>();
  cache: Cache;
  private compiler?: { analyzer: Analyzer; tsconfig?: string; isWarm?: boolean };
  private expected: string[] = [];
  private asked?: Asked[];

  constructor(private readonly root: string) {
    this.cache = new Cache(root);
  }

  /** Names the files that will be asked about, so that each program is built once. */
  expect(files: string[]): void {
    this.expected = [...new Set([...this.expected, ...files])];
    this.compiler?.analyzer.expect(files);
  }

  ask<Kind extends keyof Answers>(kind: Kind, file: string): Answers[Kind] {
    let found = this.cached(kind, file);
    const answer = found?.answer() ?? (found = this.compile(kind, file)).answer()!;
    this.asked?.push([kind, file, found!.fingerprint]);
    return answer;
  }

  /** Runs `work`, and tells what it asked. */
  listen<Result>(work: () => Result): [Result, Asked[]] {
    const asked: Asked[] = (this.asked = []);
    try {
      return [work(), asked];
    } finally {
      this.asked = undefined;
    }
  }

  /** Whether the question would get the same answer now. */
  answersAlike([kind, file, fingerprint]: Asked): boolean {
    return (this.cached(kind, file) ?? this.compile(kind, file)).fingerprint === fingerprint;
  }

  isCached([kind, file, fingerprint]: Asked): boolean {
    return this.cached(kind, file)?.fingerprint === fingerprint;
  }

  /** Has the compiler load the program of a file, so that the next miss is quick. */
  warmUp(file: string): void {
    if (!this.compiler?.isWarm) this.compile('components', file);
  }

  /** Catches up with the disk. The compiler stays open if only the text of sources has changed. */
  refresh(): void {
    this.cache.trim();
    const { disk: before, states } = this.cache;
    this.cache = new Cache(this.root, states);
    this.notices.clear();
    if (!this.compiler) return;
    const { analyzer } = this.compiler;
    const { disk } = this.cache;
    const [then, now] = [before, disk].map((state) => {
      const { setup, sources } = state.listing();
      return [setup, ...sources].join('\n');
    });
    const hasChanged = (file: string): boolean => before.stampAsRead(file) !== disk.stampOf(file);
    try {
      if (then === now && analyzer.update(analyzer.files().filter(hasChanged))) return;
    } catch {
      // The compiler died while it waited. If its successor fails too, that is reported.
    }
    this.close();
  }

  close(): void {
    this.cache.trim();
    this.compiler?.analyzer.close();
    this.compiler = undefined;
  }

  private cached<Kind extends keyof Answers>(
    kind: Kind,
    file: string,
  ): CachedAnswer<Answers[Kind]> | undefined {
    const found = this.cache.find({ kind, file, tsconfig: this.tsconfig });
    for (const notice of found?.notices ?? []) this.notices.add(notice);
    return found;
  }

  private compile<Kind extends keyof Answers>(
    kind: Kind,
    file: string,
    isRetry = false,
  ): CachedAnswer<Answers[Kind]> {
    if (!fs.existsSync(path.resolve(this.root, file)))
      throw new SnappifyError({
        file,
        cause: 'The file does not exist.',
        remedy: 'Check the path.',
      });
    try {
      const { answer, json, inputs, notices } = this.analyzer().answer(kind, file);
      this.compiler!.isWarm ||= kind === 'components';
      const question = { kind, file, tsconfig: this.tsconfig };
      const fingerprint = this.cache.write(question, json, inputs, notices);
      for (const notice of notices) this.notices.add(notice);
      return { fingerprint, notices, answer: () => answer };
    } catch (error) {
      if (error instanceof SnappifyError) throw error;
      // The compiler may have died, of this file or of something else.
      this.close();
      if (!isRetry) return this.compile(kind, file, true);
      throw asSnappifyError(error, file);
    }
  }

  private analyzer(): Analyzer {
    if (this.compiler?.tsconfig !== this.tsconfig) this.close();
    if (!this.compiler) {
      // Listed before the compiler looks, so that a file added meanwhile counts as new next time.
      this.cache.disk.listing();
      delayOptimizer();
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
