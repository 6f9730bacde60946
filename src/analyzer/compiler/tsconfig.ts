import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { API, CompilerOptions, ParsedCommandLine } from 'typescript/sync';
import { SnappifyError } from '../../model/errors.ts';
import { isTestOrStory } from '../../model/file-kinds.ts';
import { findUp, isFile, relativeTo } from '../../model/support/paths.ts';
import { compilerPath } from './paths.ts';

export interface ProjectConfig {
  options: CompilerOptions;
  files: Set<string>;
  references: string[];
  /** The config files that it was read from. */
  readFrom: string[];
  notices: string[];
}

const MISSING_BASE = [5083, 6053];
// Unknown options and a missing base leave enough to go on; a file that does not parse does not.
const isFatal = (code: number): boolean => code < 2000 || code === 18000;

/** Finds and parses the tsconfig that governs each file. */
export class ProjectConfigs {
  private readonly parsed = new Map<string, ProjectConfig>();

  constructor(
    private readonly api: API,
    private readonly root: string,
    private readonly forced?: string,
  ) {}

  configFor(file: string): ProjectConfig {
    const nearest = this.forced ?? nearestConfig(path.dirname(file));
    const owner = nearest && this.ownerOf(file, nearest, new Set());
    if (owner) return owner;
    if (nearest && isTestOrStory(relativeTo(this.root, file))) return this.withOptions(nearest);
    // A file that no config lists is read with its neighbours, under the nearest options.
    const [top = '', ...below] = relativeTo(this.root, file).split('/');
    const folder = below.length > 0 && top !== '..' ? `${top}/**/*` : '*';
    const base = top === '..' ? path.dirname(file) : this.root;
    const config = this.remember(`${nearest}|${base}|${folder}`, () => {
      const listing = this.api.parseJsonConfigFileContent(
        { compilerOptions: { allowJs: true }, include: [folder] },
        { configDirectory: base },
      );
      const inherited = nearest ? this.withOptions(nearest) : undefined;
      const files = new Set<string>([...listing.fileNames, ...(inherited?.files ?? [])]);
      return {
        options: inherited?.options ?? {},
        files,
        references: [],
        readFrom: inherited?.readFrom ?? [],
        notices: inherited?.notices ?? [],
      };
    });
    config.files.add(file);
    return config;
  }

  /** A file whose own config is broken is governed by none; asking about that file tells why. */
  governs(config: ProjectConfig, file: string): boolean {
    try {
      return this.configFor(file) === config;
    } catch (error) {
      if (error instanceof SnappifyError) return false;
      throw error;
    }
  }

  /** A config that only lists references, as in Vite's template, has no options of its own. */
  private withOptions(configFile: string): ProjectConfig {
    const config = this.parse(configFile);
    const referenced = config.references.map((reference) => this.parse(reference));
    return [config, ...referenced].find(({ options }) => options.jsx !== undefined) ?? config;
  }

  private ownerOf(file: string, configFile: string, seen: Set<string>): ProjectConfig | undefined {
    if (seen.has(configFile)) return undefined;
    seen.add(configFile);
    const config = this.parse(configFile);
    if (config.files.has(file)) return config;
    for (const reference of config.references) {
      const owner = this.ownerOf(file, reference, seen);
      if (owner) return owner;
    }
    return undefined;
  }

  private parse(configFile: string): ProjectConfig {
    return this.remember(configFile, () => {
      const parsed = this.api.parseConfigFile(configFile);
      this.refuseBroken(configFile, parsed);
      const references = (parsed.projectReferences ?? [])
        .map(({ path: target }) => (target.endsWith('.json') ? target : `${target}/tsconfig.json`))
        .filter((reference) => fs.existsSync(reference));
      return {
        options: parsed.options,
        files: new Set<string>(parsed.fileNames),
        references,
        readFrom: this.chainOf(configFile),
        notices: parsed.errors
          .filter(({ code }) => MISSING_BASE.includes(code))
          .map(
            ({ text }) =>
              `${relativeTo(this.root, configFile)} is read without a config that it extends, so types may not resolve. ${text}`,
          ),
      };
    });
  }

  /** A config file and those that it extends, or the places where a missing one would appear. */
  private chainOf(configFile: string): string[] {
    const { extends: bases = [] } = this.api.readConfigFile(configFile).config as {
      extends?: string | string[];
    };
    const resolver = createRequire(configFile);
    const found = [bases].flat().flatMap((base) => {
      const folders = base.startsWith('.')
        ? [path.dirname(configFile)]
        : (resolver.resolve.paths(base) ?? []);
      const candidates = folders.flatMap((folder) =>
        ['', '.json', '/tsconfig.json'].map((ending) => path.resolve(folder, base + ending)),
      );
      const file = candidates.find(isFile);
      return file ? this.chainOf(file) : candidates;
    });
    return [configFile, ...found];
  }

  private refuseBroken(configFile: string, { errors }: ParsedCommandLine): void {
    const error =
      this.api.readConfigFile(configFile).error ?? errors.find(({ code }) => isFatal(code));
    if (!error) return;
    throw new SnappifyError({
      file: relativeTo(this.root, error.fileName ?? configFile),
      line: error.startPosition && error.startPosition.line + 1,
      cause: error.text,
      remedy: 'Mend that file, or name another with --tsconfig.',
    });
  }

  private remember(key: string, read: () => ProjectConfig): ProjectConfig {
    if (!this.parsed.has(key)) this.parsed.set(key, read());
    return this.parsed.get(key)!;
  }
}

function nearestConfig(folder: string): string | undefined {
  const found = findUp(folder, 'tsconfig.json', 'jsconfig.json');
  return found && compilerPath(found);
}
