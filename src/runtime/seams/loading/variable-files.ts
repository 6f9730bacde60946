import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseEnv } from 'node:util';
import { escapePattern } from '../../../model/support/text.ts';
import { vitestWorker } from '../../runner.ts';
import { sourceOf } from './code-origin.ts';

/** What the files of a project say about its environment. */
export interface VariableFiles {
  /** Values that are meant to be shared, and that every checkout has. */
  shared: Map<string, string>;
  /** The values in all other `.env` files. */
  private: [name: string, value: string][];
  /** The text of the runner's config and setup files. */
  setUp: string;
}

/** A later one comes first. */
const SHARED = ['.env.template', '.env.sample', '.env.local.example', '.env.example', '.env.test'];
const RUNNER_CONFIG = /^((jest|vite|vitest)\.config\.\w+|package\.json)$/;

/** Outside a repository git gives no name, and nothing is ignored. */
const ignoredAmong = (root: string, names: string[]): string[] =>
  names.length === 0
    ? []
    : (spawnSync('git', ['check-ignore', ...names], { cwd: root }).stdout?.toString() ?? '').split(
        '\n',
      );

const known = new Map<string, VariableFiles>();

export function variableFilesOf(root: string): VariableFiles {
  if (known.has(root)) return known.get(root)!;
  const names = fs.readdirSync(root);
  const valuesIn = (name: string): [string, string][] =>
    Object.entries(parseEnv(sourceOf(path.join(root, name))) as Record<string, string>).filter(
      ([, value]) => value !== '',
    );
  const present = SHARED.filter((name) => names.includes(name));
  const ignored = ignoredAmong(root, present);
  const shared = present.filter((name) => !ignored.includes(name));
  const files = {
    shared: new Map(shared.flatMap(valuesIn).filter(([, value]) => !/\$\{?\w/.test(value))),
    private: names
      .filter((name) => /^\.env(\.|$)/.test(name) && !shared.includes(name))
      .flatMap(valuesIn),
    setUp: [
      ...names.filter((name) => RUNNER_CONFIG.test(name)).map((name) => path.join(root, name)),
      ...(vitestWorker()?.config?.setupFiles ?? []),
    ]
      .map(sourceOf)
      .join('\n'),
  };
  known.set(root, files);
  return files;
}

/** Whether the runner's config or a setup file spells out this value for the variable. */
export const isInSetUp = ({ setUp }: VariableFiles, name: string, value: string): boolean =>
  setUp.includes(name) &&
  new RegExp(
    String.raw`\b${escapePattern(name)}['"\]]*\s*(\?\?|\|\|)?[:=,]\s*['"\x60]?${escapePattern(value)}(?!\w)`,
  ).test(setUp);
