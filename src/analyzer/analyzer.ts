import fs from 'node:fs';
import path from 'node:path';
import type { SourceFile } from 'typescript/ast';
import type { API, CompilerOptions, Program, Snapshot } from 'typescript/sync';
import { SnappifyError } from '../model/errors.ts';
import { isTestOrStory } from '../model/file-kinds.ts';
import type { AnswerInputs, Answers } from '../model/requests.ts';
import { isFile, relativeTo } from '../model/support/paths.ts';
import { readReach, readRootStyles } from './app/assets.ts';
import { filesOf, inputsOfAnswer, programInputs } from './compiler/answer-inputs.ts';
import { modernOptions } from './compiler/compiler-options.ts';
import { refuseGarbled } from './compiler/encoding.ts';
import type { FileImports } from './compiler/file-imports.ts';
import { compilerPath, isLibraryFile } from './compiler/paths.ts';
import { readAhead } from './components/read-ahead.ts';
import { ReadingWindow } from './compiler/reading-window.ts';
import type { Scope } from './compiler/scope.ts';
import { startCompiler } from './compiler/start-compiler.ts';
import { ProjectConfigs, type ProjectConfig } from './compiler/tsconfig.ts';
import { analyzeFile } from './components/analyze-file.ts';
import { readCalls } from './options/read-calls.ts';
import { readConfigExports } from './options/read-config.ts';

type Answerer<Kind extends keyof Answers> = (
  scope: Scope,
  source: SourceFile,
  options: CompilerOptions,
) => Answers[Kind];
const ANSWERERS: { [Kind in keyof Answers]: Answerer<Kind> } = {
  components: analyzeFile,
  config: readConfigExports,
  calls: readCalls,
  reach: readReach,
  rootStyles: readRootStyles,
};

interface OpenProgram {
  snapshot: Snapshot;
  scope: Scope;
  imports: Map<string, FileImports>;
}

/** Source files above this size are generated data, not components. */
const isTooLarge = (file: string): boolean =>
  (fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0) > 5_000_000;

/** The compiler, with one program for each tsconfig. Paths are given from the project root. */
export class Analyzer {
  private readonly api: API;
  private readonly configs: ProjectConfigs;
  private readonly programs = new Map<ProjectConfig, OpenProgram>();
  private readonly expected = new Set<string>();
  private readonly window = new ReadingWindow();

  constructor(
    private readonly root: string,
    tsconfig?: string,
  ) {
    this.api = startCompiler(root);
    this.configs = new ProjectConfigs(this.api, root, tsconfig && this.absolute(tsconfig));
  }

  /** Announces files before any is asked about, so that each program is built once. */
  expect(files: string[]): void {
    for (const file of files) this.expected.add(this.absolute(file));
  }

  answer<Kind extends keyof Answers>(
    kind: Kind,
    file: string,
  ): { answer: Answers[Kind]; json: string; inputs: AnswerInputs; notices: string[] } {
    const absolute = this.absolute(file);
    if (isTooLarge(absolute)) {
      throw new SnappifyError({
        file,
        cause: 'The file is larger than 5 MB.',
        remedy: 'Split it, or leave it out with --ignore.',
      });
    }
    const config = this.configs.configFor(absolute);
    if (!this.programs.get(config)?.scope.program.getSourceFile(absolute)) {
      this.expect([file]);
      this.open(config);
    }
    const { scope, imports } = this.programs.get(config)!;
    const source = scope.program.getSourceFile(absolute);
    if (!source) {
      throw new SnappifyError({
        file,
        cause: 'The compiler could not read this file.',
        remedy: 'Check that it is a readable .tsx, .ts, .jsx or .js file.',
      });
    }
    if (kind === 'components') this.readAheadFrom(absolute, scope);
    scope.lookups = undefined;
    const answer = ANSWERERS[kind](scope, source, config.options);
    const inputs = inputsOfAnswer(scope, absolute, config.readFrom, imports);
    const json = JSON.stringify(answer);
    refuseGarbled(this.root, json, inputs.files);
    return { answer, json, inputs, notices: config.notices };
  }

  /** The absolute paths whose state the open programs rest on. */
  files(): string[] {
    return [...this.programs].flatMap(([config, { scope, imports }]) => {
      const { shared } = programInputs(scope, config.readFrom);
      const awaited = [...imports.values()].flatMap((known) => known.awaited);
      return [...new Set([...filesOf(scope, undefined), ...shared, ...awaited])];
    });
  }

  /** Reads edited sources again. False where that is not enough, and a new Analyzer is needed. */
  update(changed: string[]): boolean {
    if (changed.length === 0) return true;
    const sources = [...this.programs.values()].map(
      ({ scope }) => new Set(filesOf(scope, undefined)),
    );
    const isEdit = (file: string): boolean =>
      !isLibraryFile(file) &&
      !file.endsWith('.json') &&
      fs.existsSync(file) &&
      sources.some((files) => files.has(file));
    if (!changed.every(isEdit)) return false;
    for (const [config, { snapshot: before, scope, imports }] of this.programs) {
      const snapshot = before.update({ fileNotifications: { changed }, ensurePrograms: true });
      const program = snapshot.getProgram(scope.program.getProject().id)!;
      for (const file of changed) imports.delete(file);
      this.programs.set(config, { snapshot, scope: this.scopeOf(program, scope.sources), imports });
      before.dispose();
    }
    return true;
  }

  close(): void {
    try {
      this.api.close();
    } catch {
      // Closing sends a message, which fails if the compiler has died. Its process ends either way.
    }
  }

  private readAheadFrom(file: string, scope: Scope): void {
    const next = this.window.moveTo(file, this.expected).filter((other) => !isTooLarge(other));
    if (next.length > 0)
      readAhead(
        scope,
        next.flatMap((other) => scope.program.getSourceFile(other) ?? []),
      );
  }

  private open(config: ProjectConfig): void {
    const listed = [...new Set([...config.files, ...this.previewFiles()])]
      .filter((file) => !isLibraryFile(file) && !isTestOrStory(relativeTo(this.root, file)))
      .sort();
    const wanted = [...this.expected].filter(
      (file) => fs.existsSync(file) && this.configs.governs(config, file),
    );
    const rootFiles = [...new Set([...listed, ...wanted])];
    const snapshot = this.api.createSnapshot({
      createPrograms: [{ rootFiles, compilerOptions: modernOptions(config.options) }],
    });
    const sources = listed.filter((file) => !/\.d\.[cm]?ts$|\.json$/.test(file));
    const scope = this.scopeOf(snapshot.operation.createdPrograms[0], sources);
    this.programs.get(config)?.snapshot.dispose();
    this.programs.set(config, { snapshot, scope, imports: new Map() });
  }

  /** Storybook's decorators show what the components need, but few tsconfigs list their file. */
  private previewFiles(): string[] {
    return ['tsx', 'jsx', 'js']
      .map((extension) => this.absolute(`.storybook/preview.${extension}`))
      .filter((file) => isFile(file) && fs.readFileSync(file, 'utf8').includes('Provider'));
  }

  private scopeOf(program: Program, sources: string[]): Scope {
    const { root, api } = this;
    const { checker } = program.getProject();
    return { root, api, program, checker, sources };
  }

  private absolute(file: string): string {
    return compilerPath(path.resolve(this.root, file));
  }
}
