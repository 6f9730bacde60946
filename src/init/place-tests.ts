import fs from 'node:fs';
import path from 'node:path';
import type { Job } from '../generate/job.ts';
import { testPathOf } from '../generate/write/test-path.ts';
import { relativeTo } from '../model/support/paths.ts';
import { configText, findConfig } from '../project/config-text.ts';
import type { RunnerSetup } from '../project/runner-setup.ts';
import { scopeOf, type TestScope } from '../project/test-scope.ts';
import { tsconfigFor } from '../project/tsconfig.ts';
import { findOwnedFiles } from '../store/owned-file.ts';
import type { Change } from './change.ts';
import { configChange, jestConfigChange } from './config-change.ts';

export interface Place {
  testsRoot: string;
  suffix: string;
  /** Absent where the runner's config must first be changed to take it. */
  scope?: TestScope;
}

/** Folders whose files a framework takes for routes. */
const ROUTES = /(^|\/)(app|pages|routes)(\/|$)/;

export const hasWrittenTests = ({ root, settings }: Job): boolean =>
  findOwnedFiles(path.resolve(root, settings.testsRoot)).length > 0;

/** The folders that the runner's config names, and the usual ones below them. */
function foldersFor({ root }: Job, scopes: TestScope[], source: string): string[] {
  const named = scopes.flatMap(({ roots, globs }) => [
    ...roots,
    ...globs
      .filter((glob) => !glob.startsWith('!'))
      .map((glob) => path.resolve(roots[0]!, glob.replace(/[^/]*[*{(?[].*/, ''))),
  ]);
  const bases = [
    '',
    source.includes('/') ? source.split('/')[0]! : '',
    ...named.map((folder) => relativeTo(root, folder)),
  ];
  const folders = ['tests', '__tests__'].flatMap((name) =>
    bases.map((base) =>
      /test|spec/.test(path.basename(base)) ? base : path.posix.join(base, name),
    ),
  );
  // Playwright would run whatever lies in its folder, and a folder of the user's gets one of ours.
  const playwright = findConfig(root, ['playwright.config']);
  const [, theirs] =
    /testDir\s*:\s*["'`](?:\.\/)?([^"'`]*?)\/?["'`]/.exec(
      playwright ? configText(playwright) : '',
    ) ?? [];
  return [...new Set(folders)]
    .filter((folder) => !folder.startsWith('..') && !ROUTES.test(folder) && folder !== theirs)
    .map((folder) => (fs.existsSync(path.join(root, folder)) ? `${folder}/snappify` : folder));
}

/** Where both the runner and the type checker will see the tests, or else at least the runner. */
export function placeTests(job: Job, scopes: TestScope[], source: string): Place {
  const { root, flags, settings, config } = job;
  const isFixed = (key: 'testsRoot' | 'suffix'): boolean =>
    (flags[key] ?? config?.settings[key]) !== undefined || hasWrittenTests(job);
  const endings = scopes.flatMap(({ globs }) =>
    globs.flatMap((glob) => /^[^!].*\*(\.[\w.-]+)\.[^.]+$/.exec(glob)?.[1] ?? []),
  );
  const suffixes = isFixed('suffix') ? [settings.suffix] : ['.test', '.spec', ...endings];
  const places = (
    isFixed('testsRoot') ? [settings.testsRoot] : foldersFor(job, scopes, source)
  ).flatMap((testsRoot) =>
    suffixes.map((suffix) => {
      const test = testPathOf({ ...job, settings: { ...settings, testsRoot, suffix } }, source);
      return {
        testsRoot,
        suffix,
        scope: scopeOf(scopes, root, test),
        isChecked: tsconfigFor(root, test) !== undefined,
      };
    }),
  );
  return (
    places.find(({ scope, isChecked }) => scope && isChecked) ??
    places.find(({ scope }) => scope) ??
    places.find(({ isChecked }) => isChecked) ??
    places[0]!
  );
}

/** Makes the runner take tests at a place that it passes over. */
export function includeChange(
  root: string,
  setup: RunnerSetup,
  { testsRoot, suffix }: Place,
): Change {
  const { runner, configFile = path.join(root, 'package.json'), config } = setup;
  const file = relativeTo(root, configFile);
  const glob = `${relativeTo(path.dirname(configFile), path.resolve(root, testsRoot))}/**/*${suffix}.{tsx,jsx}`;
  const key = runner === 'jest' ? 'testMatch' : 'include';
  // A new list would replace the default one, and with several projects it is open whose it is.
  const isSimple =
    new RegExp(`\\b${key}["']?\\s*:\\s*\\[[^\\]]*(test|spec)`).test(config) &&
    !/\b(projects|roots|workspace)\b/.test(config);
  if (!isSimple)
    return {
      kind: 'manual',
      file,
      text: `whatever makes ${runner} run ${glob}: see its "${key}", its ${runner === 'jest' ? '"roots"' : '"exclude"'} and its script`,
    };
  return runner === 'jest'
    ? jestConfigChange(root, file, { testMatch: [`<rootDir>/${glob}`] })
    : configChange(root, file, { test: { include: [glob] } });
}
