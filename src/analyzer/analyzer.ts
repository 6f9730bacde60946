import fs from 'node:fs';
import path from 'node:path';
import type { SourceFile } from 'typescript/ast';
import { API, type CompilerOptions } from 'typescript/sync';
import { SnappifyError } from '../model/errors.ts';
import { isTestOrStory } from '../model/file-kinds.ts';
import type { Answers, Basis } from '../model/requests.ts';
import { basisOf } from './basis.ts';
import { readCalls } from './read-calls.ts';
import { readConfigExports } from './read-config.ts';
import { analyzeFile } from './analyze-file.ts';
import { modernOptions } from './compiler-options.ts';
import { compilerPath, emptyTrail, isLibraryFile, relativeTo, type Scope } from './scope.ts';
import { ProjectConfigs, type ProjectConfig } from './tsconfig.ts';

type Answerer<Kind extends keyof Answers> = (
  scope: Scope,
  source: SourceFile,
  options: CompilerOptions,
) => Answers[Kind];
const ANSWERERS: { [Kind in keyof Answers]: Answerer<Kind> } = {
  components: analyzeFile,
  config: readConfigExports,
  calls: readCalls,
};

/** Source files above this size are generated data, not components. */
const MAX_FILE_BYTES = 5_000_000;

/** The compiler, with one program for each tsconfig. Paths are given from the project root. */
export class Analyzer {
  private readonly api: API;
  private readonly configs: ProjectConfigs;
  private readonly scopes = new Map<ProjectConfig, Scope>();
  private readonly expected = new Set<string>();

  constructor(
    private readonly root: string,
    tsconfig?: string,
  ) {
    this.api = new API({ cwd: root });
    this.configs = new ProjectConfigs(this.api, root, tsconfig && this.absolute(tsconfig));
  }

  /** Announces files before any is asked about, so that each program is built once. */
  expect(files: string[]): void {
    for (const file of files) this.expected.add(this.absolute(file));
  }

  answer<Kind extends keyof Answers>(
    kind: Kind,
    file: string,
  ): { answer: Answers[Kind]; basis: Basis } {
    const absolute = this.absolute(file);
    if (fs.statSync(absolute).size > MAX_FILE_BYTES) {
      throw new SnappifyError({
        file,
        cause: 'The file is larger than 5 MB.',
        remedy: 'Split it, or leave it out with --ignore.',
      });
    }
    const config = this.configs.configFor(absolute);
    let scope = this.scopes.get(config);
    if (!scope?.program.getSourceFile(absolute)) {
      this.expect([file]);
      this.scopes.set(config, (scope = this.createScope(config)));
    }
    const source = scope.program.getSourceFile(absolute);
    if (!source) {
      throw new SnappifyError({
        file,
        cause: 'The compiler could not read this file.',
        remedy: 'Check that it is a readable .tsx, .ts, .jsx or .js file.',
      });
    }
    scope.trail = emptyTrail();
    const answer = ANSWERERS[kind](scope, source, config.options);
    return { answer, basis: basisOf(scope, absolute, config.readFrom) };
  }

  close(): void {
    this.api.close();
  }

  private createScope(config: ProjectConfig): Scope {
    const { api, root } = this;
    const listed = [...config.files]
      .filter((file) => !isLibraryFile(file) && !isTestOrStory(relativeTo(root, file)))
      .sort();
    const wanted = [...this.expected].filter((file) => this.configs.governs(config, file));
    const program = api.createProgram(
      [...new Set([...listed, ...wanted])],
      modernOptions(config.options),
    );
    const sources = listed.filter((file) => !/\.d\.[cm]?ts$|\.json$/.test(file));
    return {
      root,
      api,
      program,
      checker: program.getProject().checker,
      sources,
      trail: emptyTrail(),
    };
  }

  private absolute(file: string): string {
    return compilerPath(path.resolve(this.root, file));
  }
}
