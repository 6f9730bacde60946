import path from 'node:path';
import { findConfigFile, readConfigFile, type ReadConfig } from '../../config/config.ts';
import type { Answers, Question } from '../../model/requests.ts';
import { relativeTo } from '../../model/support/paths.ts';
import type { CacheFiles } from '../../store/cache/cache-files.ts';
import { Cache } from '../../store/cache/cache.ts';
import { findRoot } from '../../store/root.ts';
import { askChild } from './ask.ts';
import { withLock } from './lock.ts';

/** The project of the running test, as far as `snap()` needs it. */
export class Project {
  readonly config?: ReadConfig;
  private cache: Cache;
  private readonly answers = new Map<string, unknown>();

  private constructor(readonly root: string) {
    this.cache = new Cache(root);
    const file = findConfigFile(root);
    this.config = file === undefined ? undefined : readConfigFile(file, this.ask('config', file));
  }

  private static latest?: { testFile: string; project: Project };

  /** Opened anew for each test file: a watching runner may keep this module while sources change. */
  static of(testFile: string): Project {
    if (Project.latest?.testFile !== testFile)
      Project.latest = { testFile, project: new Project(findRoot(path.dirname(testFile))) };
    return Project.latest.project;
  }

  get cacheFiles(): CacheFiles {
    return this.cache.cacheFiles;
  }

  ask<Kind extends keyof Answers>(kind: Kind, file: string): Answers[Kind] {
    const question = { kind, file, tsconfig: this.config?.settings.tsconfig };
    const key = `${kind} ${file}`;
    if (!this.answers.has(key))
      this.answers.set(key, this.cache.read(question) ?? this.compile(question));
    return this.answers.get(key) as Answers[Kind];
  }

  /** Workers take turns, since the compiler of the first may answer for the others. */
  private compile(question: Question): unknown {
    const { root } = this;
    const ask = (): unknown => new Cache(root).read(question) ?? askChild({ root, ...question });
    const answer = question.kind === 'calls' ? withLock(root, 'compiler', ask) : ask();
    // The cache has learned of program states since it was opened.
    this.cache = new Cache(root);
    return answer;
  }

  relative(absolute: string): string {
    return relativeTo(this.root, absolute);
  }
}
