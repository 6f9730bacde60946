// Sets up a throwaway user project, installs the product in it, and runs its tools.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import vm from 'node:vm';

const folder = path.join(os.tmpdir(), 'snappify-bench');
fs.mkdirSync(folder, { recursive: true });
// Runners report real paths.
export const scratch = fs.realpathSync(folder);
export const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
export const remove = (target) => fs.rmSync(target, { recursive: true, force: true });
export const filesUnder = (dir) =>
  fs.existsSync(dir)
    ? fs
        .readdirSync(dir, { recursive: true })
        .map((name) => path.join(dir, name))
        .filter((file) => fs.statSync(file).isFile())
        .sort()
    : [];

export function stop(message) {
  console.log(message);
  process.exit(1);
}

export function run(cwd, command, args, { env = {}, seconds = 1800 } = {}) {
  const start = performance.now();
  const result = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
    timeout: seconds * 1000,
    killSignal: 'SIGKILL',
    env: { ...process.env, CI: '', ...env },
  });
  const output = `${result.stdout ?? ''}${result.stderr ?? ''}${result.error?.message ?? ''}`;
  return {
    ok: result.status === 0,
    status: result.status,
    stdout: result.stdout,
    output,
    seconds: (performance.now() - start) / 1000,
  };
}

function npm(cwd, ...args) {
  const result = run(cwd, 'npm', [...args, '--no-audit', '--no-fund']);
  if (!result.ok)
    stop(`${result.output.slice(-2000)}\nnpm ${args[0]} failed in ${path.basename(cwd)}`);
  return result;
}

/** Copies `template` to a scratch folder, and installs its dependencies when they have changed. */
export function prepare(name, template) {
  const dir = path.join(scratch, name);
  const stamp = path.join(dir, '.installed');
  const manifest = fs.readFileSync(path.join(template, 'package.json'), 'utf8');
  for (const stale of ['src', 'tests', 'coverage', '.snappify', 'node_modules/.cache'])
    remove(path.join(dir, stale));
  for (const file of filesUnder(template)) {
    const copy = path.join(dir, path.relative(template, file));
    fs.mkdirSync(path.dirname(copy), { recursive: true });
    fs.writeFileSync(copy, fs.readFileSync(file));
  }
  if (!fs.existsSync(stamp) || fs.readFileSync(stamp, 'utf8') !== manifest) {
    npm(dir, 'install', '--ignore-scripts');
    fs.writeFileSync(stamp, manifest);
  }
  return dir;
}

/** The folder of a recipe's package. One with a `version` is unpacked, not installed. */
export function packageOf(dir, { package: name, version }) {
  if (!version) return path.join(dir, 'node_modules', name);
  const folder = path.join(scratch, 'packages', `${name}@${version}`);
  if (!fs.existsSync(path.join(folder, 'package'))) {
    fs.mkdirSync(folder, { recursive: true });
    run(folder, 'tar', [
      'xzf',
      npm(folder, 'pack', '--silent', `${name}@${version}`).stdout.trim(),
    ]);
  }
  return path.join(folder, 'package');
}

let tarball = process.env.BENCH_TARBALL;
/** The package of the checkout in the current folder, unless BENCH_TARBALL names one. */
export function packed() {
  if (tarball) return tarball;
  if (!fs.existsSync('package.json'))
    stop('no package.json here: run this from the root of the snappify checkout');
  if (!fs.existsSync('node_modules')) npm('.', 'ci');
  const out = fs.mkdtempSync(path.join(scratch, 'pack-'));
  process.on('exit', () => remove(out));
  npm('.', 'pack', '--pack-destination', out);
  return (tarball = filesUnder(out)[0]);
}

/** Installs the product in `dir`, as a user would get it. */
export function installProduct(dir) {
  remove(path.join(dir, 'node_modules/snappify'));
  npm(dir, 'install', '--ignore-scripts', '--no-save', packed());
}

export const snappify = (dir, args, options) =>
  run(dir, path.join(dir, 'node_modules/.bin/snappify'), args, options);

export const usesVitest = (dir) => fs.existsSync(path.join(dir, 'vitest.config.js'));

/** Jest's flags, as Vitest spells them. */
const forVitest = (args) =>
  args.flatMap((arg) => {
    if (arg.startsWith('--collectCoverageFrom='))
      return arg.replace('--collectCoverageFrom', '--coverage.include');
    const same = {
      '--ci': [],
      '--ci=false': [],
      '--runTestsByPath': [],
      '--randomize': '--sequence.shuffle.tests',
      '--seed=7': '--sequence.seed=7',
      '--coverage': [
        '--coverage.enabled',
        '--coverage.provider=istanbul',
        '--coverage.reportOnFailure',
      ],
      '--coverageReporters=json-summary': '--coverage.reporter=json-summary',
    };
    return same[arg] ?? arg;
  });

/** Runs the project's Jest, or its Vitest, and returns each test file's outcome by absolute path. */
export function jest(dir, args, { env = {}, seconds } = {}) {
  const report = path.join(dir, 'jest-report.json');
  remove(report);
  const common = [`--outputFile=${report}`, '--passWithNoTests', '--maxWorkers=2'];
  const command = usesVitest(dir)
    ? [
        'node_modules/vitest/vitest.mjs',
        'run',
        '--reporter=json',
        '--silent=true',
        ...common,
        ...forVitest(args),
      ]
    : ['node_modules/jest/bin/jest.js', '--json', '--silent', '--forceExit', ...common, ...args];
  const ci = usesVitest(dir) && args.includes('--ci') ? { CI: 'true' } : {};
  const result = run(dir, process.execPath, command, {
    env: { TZ: 'UTC', LC_ALL: 'en_US.UTF-8', ...ci, ...env },
    seconds,
  });
  const suites = new Map();
  for (const suite of fs.existsSync(report) ? readJson(report).testResults : []) {
    const tests = suite.assertionResults;
    const green =
      suite.status === 'passed' &&
      tests.length > 0 &&
      tests.every((test) => test.status === 'passed');
    const message = suite.message || tests.flatMap((test) => test.failureMessages).join('\n');
    suites.set(suite.name, { green, tests, message: stripVTControlCharacters(message) });
  }
  return { suites, seconds: result.seconds };
}

/** The same tests on a colleague's machine: other time zone, locale and test order. */
export const jestElsewhere = (dir, args = []) =>
  jest(dir, ['--ci', '--randomize', '--seed=7', ...args], {
    env: { TZ: 'Pacific/Auckland', LC_ALL: 'de_DE.UTF-8' },
  });

/** The stored snapshots of a test file, as text. */
export function snapshotsOf(testFile) {
  const file = path.join(
    path.dirname(testFile),
    '__snapshots__',
    `${path.basename(testFile)}.snap`,
  );
  const stored = {};
  if (fs.existsSync(file)) vm.runInNewContext(fs.readFileSync(file, 'utf8'), { exports: stored });
  return Object.values(stored);
}

/** The test file that mirrors `source`, whose path is taken relative to `base`. */
export function testFor(dir, base, source) {
  const stem = path.join(dir, 'tests', path.relative(base, source)).replace(/\.[jt]sx?$/, '');
  return ['tsx', 'jsx', 'ts', 'js']
    .map((extension) => `${stem}.test.${extension}`)
    .find((file) => fs.existsSync(file));
}

export const typescriptOf = (dir) => createRequire(path.join(dir, 'package.json'))('typescript');

/** The first type error or escape hatch in each of `files`, under the project's own tsconfig. */
export function typeErrors(dir, files) {
  const ts = typescriptOf(dir);
  const config = ts.getParsedCommandLineOfConfigFile(
    path.join(dir, 'tsconfig.json'),
    {},
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} },
  );
  const ambient = config.fileNames.filter((file) => file.endsWith('.d.ts'));
  const program = ts.createProgram([...files, ...ambient], {
    ...config.options,
    rootDir: dir,
    types: [...new Set([...(config.options.types ?? []), ...(usesVitest(dir) ? [] : ['jest'])])],
  });
  const { AnyKeyword, NeverKeyword, UnknownKeyword } = ts.SyntaxKind;
  const escapeIn = (node) =>
    node.kind === AnyKeyword ||
    (ts.isAsExpression(node) && [NeverKeyword, UnknownKeyword].includes(node.type.kind))
      ? node
      : ts.forEachChild(node, escapeIn);
  program.getTypeChecker();
  const errors = new Map();
  for (const file of files) {
    const source = program.getSourceFile(file);
    const [first] = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ];
    const hatch =
      /@ts-(nocheck|ignore|expect-error)/.exec(source.text)?.[0] ??
      escapeIn(source)?.getText().slice(0, 60);
    if (first)
      errors.set(file, ts.flattenDiagnosticMessageText(first.messageText, ' ').slice(0, 160));
    else if (hatch) errors.set(file, `uses ${hatch}`);
  }
  return errors;
}

/** The largest number of cases under one top-level `describe`. Up to five in its `describe('interactions')` are free. */
export const mostCases = (suite) =>
  Math.max(
    ...suite.tests.map(({ ancestorTitles: [name] }) => {
      const own = suite.tests.filter((test) => test.ancestorTitles[0] === name);
      return (
        own.length -
        Math.min(5, own.filter((test) => test.ancestorTitles[1] === 'interactions').length)
      );
    }),
  );

export const firstError = (suite) =>
  suite.message
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('●'))[0]
    ?.slice(0, 160) ?? 'a test is skipped or missing';
