import path from 'node:path';
import { globSync } from 'glob';
import { findSources } from '../generate/find-sources.ts';
import type { Job } from '../generate/job.ts';
import { UsageError } from '../model/errors.ts';
import { relativeTo } from '../model/support/paths.ts';
import { withoutQuotes } from '../model/support/shell-quote.ts';
import { resolvedScopes } from '../project/ask-runner.ts';
import { installCommand } from '../project/install-command.ts';
import {
  declaredRange,
  isInstalled,
  refusePlugAndPlay,
  usesPlugAndPlay,
} from '../project/installed.ts';
import { readManifest, type Manifest } from '../project/manifest.ts';
import { lackingForSteps } from '../project/missing.ts';
import {
  readRunnerSetup,
  runnerInUse,
  usesVite,
  type Runner,
  type RunnerSetup,
} from '../project/runner-setup.ts';
import { defaultScope, writtenScopes } from '../project/test-scope.ts';
import { detectToolchain, INIT_COMMAND, type Toolchain } from '../project/toolchain.ts';
import { textIn, type Change } from './change.ts';
import { configChange, printConfig } from './config-change.ts';
import { editJson, type Entries } from './edit-config.ts';
import { findGlobs } from './find-globs.ts';
import { hasWrittenTests, includeChange, placeTests } from './place-tests.ts';
import { setUpJest } from './set-up-jest.ts';
import { postcssChanges, setUpVitest } from './set-up-vitest.ts';

export interface Plan {
  runner: Runner;
  /** The files that may hold components. */
  sources: string[];
  testsRoot: string;
  changes: Change[];
}

/** Vitest needs no transforms, but reads no JSX in a `.js` file, and these frameworks ship Jest's. */
function newRunner(root: string, sources: string[]): Runner {
  if (usesVite(root)) return 'vitest';
  const hasPreset = ['next', 'expo', 'react-native'].some((name) => declaredRange(root, name));
  return hasPreset || sources.some((source) => source.endsWith('.js')) ? 'jest' : 'vitest';
}

/** The `include` and `ignore` that the config lacks. */
function globsToAdd(
  { root, cwd, flags, config }: Job,
  globs: string[],
): { include?: string[]; ignore?: string[] } {
  const rooted = (glob: string): string => relativeTo(root, path.resolve(cwd, withoutQuotes(glob)));
  const { include: had, ignore: ignored = [] } = config?.settings ?? {};
  const found =
    globs.length > 0 || had ? { include: globs.map(rooted), ignore: [] } : findGlobs(root);
  const include = found.include.filter((glob) => !had?.includes(glob));
  const ignore = [...found.ignore, ...(flags.ignore ?? []).map(rooted)].filter(
    (glob) => !ignored.includes(glob),
  );
  return { ...(include.length > 0 && { include }), ...(ignore.length > 0 && { ignore }) };
}

function installChanges(root: string, { missing }: Toolchain, more: string[]): Change[] {
  const lacking = more.filter((name) => !declaredRange(root, name.replace(/(?<=.)@.*/, '')));
  const packages = [...missing.flatMap(({ adds }) => adds ?? []), ...lacking];
  const others = missing
    .filter(({ adds, command }) => !adds && command !== INIT_COMMAND)
    .map(({ command }) => command);
  return [
    ...[...new Set(others)].map((command): Change => ({ kind: 'run', command })),
    ...(packages.length > 0
      ? [{ kind: 'run' as const, command: installCommand(root, packages), adds: packages }]
      : []),
  ];
}

/** Beside another runner's tests, a new runner is given only ours. */
function scriptChange(
  root: string,
  { runner }: RunnerSetup,
  testsRoot: string,
  isNew: boolean,
): Change {
  const { test = 'no test specified' } = readManifest(root).scripts ?? {};
  const name = test.includes('no test specified') ? 'test' : 'test:snapshots';
  const ignore = ['**/node_modules/**', `${testsRoot}/**`];
  const hasOthers =
    isNew && globSync('**/*.{test,spec}.{js,jsx,ts,tsx,mjs}', { cwd: root, ignore }).length > 0;
  const script = (runner === 'jest' ? 'jest' : 'vitest run') + (hasOthers ? ` ${testsRoot}` : '');
  const edit = (text: string | undefined): string =>
    editJson<Manifest>(text, (manifest) => ((manifest.scripts ??= {})[name] = script));
  return { kind: 'write', file: 'package.json', edit };
}

/** Case files have a layout of their own, which a check of formatting would refuse. */
function prettierChanges(root: string): Change[] {
  if (!declaredRange(root, 'prettier') || textIn(root, '.prettierignore')?.includes('.snappify'))
    return [];
  const edit = (text = ''): string => `${text}${/\n$|^$/.test(text) ? '' : '\n'}.snappify\n`;
  return [{ kind: 'write', file: '.prettierignore', edit }];
}

function snappifyConfigChanges(
  { root, configFile, config }: Job,
  sources: string[],
  wanted: Partial<Entries>,
): Change[] {
  const had: Record<string, unknown> = { ...config?.settings };
  const entries = Object.fromEntries(
    Object.entries(wanted).filter(
      ([key, data]) => data !== undefined && (Array.isArray(data) || had[key] === undefined),
    ),
  ) as Entries;
  if (configFile)
    return Object.keys(entries).length > 0 ? [configChange(root, configFile, entries)] : [];
  const file = `snappify.config.${sources.some((source) => source.endsWith('.tsx')) ? 'tsx' : 'jsx'}`;
  const text = `import { defineConfig } from 'snappify';\n\nexport default defineConfig(${printConfig(entries)});\n`;
  return [{ kind: 'write', file, edit: () => text }];
}

/** What `init` would change. It changes nothing, but has the runner load its config. */
export async function planInit(given: Job, globs: string[]): Promise<Plan> {
  const { root, flags } = given;
  if (usesPlugAndPlay(root)) refusePlugAndPlay();
  const added = globsToAdd(given, globs);
  const include = [...(given.settings.include ?? []), ...(added.include ?? [])];
  const settings = {
    ...given.settings,
    include,
    ignore: [...given.settings.ignore, ...(added.ignore ?? [])],
  };
  const job = { ...given, settings };
  const { components: sources } = findSources(job, []);
  if (sources.length === 0)
    throw new UsageError({ cause: 'Only stories files match.', remedy: 'Name component files.' });
  const isEstablished = hasWrittenTests(job);
  // Tests of `app/page.tsx` and `components/page.tsx` must not meet.
  const isSpread = new Set(sources.map((source) => source.replace(/\/.*|^[^/]*$/, ''))).size > 1;
  settings.sourceRoot ??= isSpread && !isEstablished ? '.' : undefined;

  const runner = settings.runner ?? runnerInUse(root) ?? newRunner(root, sources);
  const setup = readRunnerSetup(root, runner);
  const isNew = !declaredRange(root, setup.launcher.name);
  const written = detectToolchain(root, { ...settings, runner });
  const canAsk =
    isInstalled(root, setup.launcher.name) && (runner === 'vitest' || written.missing.length === 0);
  const scopes = canAsk
    ? await resolvedScopes(root, setup)
    : (writtenScopes(setup) ?? [defaultScope(setup)]);
  const place = placeTests(job, scopes, sources[0]!);
  const { testsRoot, suffix, scope } = place;
  const isHidden = written.environmentDocblock && !isEstablished;
  const environment =
    isHidden && /^(browser|jsdom|happy-dom)$/.test(scope?.environment ?? '')
      ? scope!.environment
      : undefined;

  const toolchain = detectToolchain(root, {
    ...settings,
    runner,
    environment: settings.environment ?? environment,
  });
  const setUp =
    runner === 'jest' ? setUpJest(root, setup) : isNew ? setUpVitest(root, setup) : undefined;
  const { sourceRoot } = settings;
  const changes = [
    ...(setUp?.changes ?? []),
    ...(runner === 'vitest' && !isNew ? postcssChanges(root, setup) : []),
    ...(scope ? [] : [includeChange(root, setup, place)]),
    ...installChanges(root, toolchain, [
      ...(setUp?.packages ?? []),
      ...(toolchain.isInBrowser
        ? []
        : lackingForSteps(root, toolchain).filter((name) => !isInstalled(root, name))),
    ]),
    ...(setup.script ? [] : [scriptChange(root, setup, testsRoot, isNew)]),
    ...prettierChanges(root),
    ...snappifyConfigChanges(job, sources, {
      ...added,
      testsRoot,
      sourceRoot,
      suffix: suffix === '.test' ? undefined : suffix,
      environment,
      runner: flags.runner,
      renderer: flags.renderer,
      tsconfig: flags.tsconfig && given.reader.tsconfig,
      maxCases: job.config?.layer.maxCases === undefined ? flags.maxCases : undefined,
    }),
  ];
  return { runner, sources, testsRoot, changes };
}
