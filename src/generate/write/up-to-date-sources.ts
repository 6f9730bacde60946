import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../../model/support/paths.ts';
import { caseFilePath } from '../../store/case-file.ts';
import { digest } from '../../store/digest.ts';
import { readText } from '../../store/read-text.ts';
import type { Job } from '../job.ts';
import type { Asked } from '../reader.ts';
import type { FileReport } from './report.ts';
import { testPathOf } from './test-path.ts';

/** What a run learned from one source. */
export interface SourceResult {
  report: FileReport;
  asked: Asked[];
  used: string[];
  fixtureFiles: string[];
  /** The provider modules that its test imports. */
  modules: string[];
}

type Entry = SourceResult & { inputs: string };

const NAME = 'up-to-date';

/**
 * The sources whose tests are known to be up to date. Fitting kept cases to props and comparing
 * tests by meaning take most of a run, and give the same result for the same inputs.
 */
export class UpToDateSources {
  private readonly entries: Map<string, Entry>;
  private readonly settings: string;
  private readonly fixtureNames = new Map<string, string[]>();
  private hasChanged = false;

  constructor(private readonly job: Job) {
    const { reader, settings, configAsked, toolchain, flags } = job;
    this.entries = new Map(reader.cache.cacheFiles.load<[string, Entry][]>(NAME)?.head);
    this.settings = digest(
      JSON.stringify([settings, configAsked, toolchain, flags.maxCases, flags.seed]),
    );
  }

  find(source: string): SourceResult | undefined {
    const entry = this.entries.get(source);
    if (!entry || entry.inputs !== this.inputsOf(entry)) return undefined;
    return entry.asked.every((asked) => this.job.reader.answersAlike(asked)) ? entry : undefined;
  }

  /** Quicker than `find`, and never starts the compiler. */
  mayHaveChanged(source: string): boolean {
    const { root, reader } = this.job;
    const { output } = this.entries.get(source)?.report ?? {};
    const isThere =
      output === undefined ||
      (output === testPathOf(this.job, source) && isFile(path.resolve(root, output)));
    return !this.entries.get(source)?.asked.every((asked) => reader.isCached(asked)) || !isThere;
  }

  /** To be called when the source's files are as the run wants them. */
  keep(outcome: SourceResult): void {
    const { report } = outcome;
    const status = report.output === undefined ? 'empty' : 'unchanged';
    this.entries.set(report.source, {
      ...outcome,
      report: structuredClone({ ...report, status, casesChanged: false }),
      inputs: this.inputsOf(outcome),
    });
    this.hasChanged = true;
  }

  save(): void {
    if (!this.hasChanged) return;
    const { root, reader } = this.job;
    const entries = [...this.entries].filter(([source]) => fs.existsSync(path.join(root, source)));
    reader.cache.cacheFiles.save(NAME, entries);
  }

  private inputsOf({ report: { source, output }, modules }: SourceResult): string {
    const texts = [caseFilePath(source), output, ...modules].map(
      (file) => file && readText(path.resolve(this.job.root, file)),
    );
    const folder = path.dirname(path.resolve(this.job.root, source));
    const fixtures = [folder, path.join(folder, '__tests__')].map((at) => this.fixturesIn(at));
    return digest([this.settings, JSON.stringify(fixtures), ...texts].join('\0'));
  }

  private fixturesIn(folder: string): string[] {
    if (!this.fixtureNames.has(folder)) {
      const isFolder = fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory();
      const names = isFolder ? fs.readdirSync(folder) : [];
      this.fixtureNames.set(folder, names.filter((name) => name.includes('.fixture.')).sort());
    }
    return this.fixtureNames.get(folder)!;
  }
}
