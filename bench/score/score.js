#!/usr/bin/env node
// Scores the product on real component libraries. See README.md beside this file.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { sampleFaults, withFault } from './mutants.js';
import * as project from './project.js';

const { values, positionals: recipes } = parseArgs({
  allowPositionals: true,
  options: {
    faults: { type: 'string', default: '0' },
    handlers: { type: 'string', default: '0' },
    flag: { type: 'string', multiple: true, default: [] },
    need: { type: 'string', default: '' },
    with: { type: 'string' },
    verbose: { type: 'boolean' },
  },
});
if (recipes.length === 0) project.stop('name at least one recipe folder');
// Left out, so that the product gets no answers from them.
const LIBRARY_OWN_TESTS =
  /\.(test|spec|stories|story)\.|^(__tests__|__snapshots__|__workshop__|stories)$/;
const EMPTY_MARKUP = /<\/?(DocumentFragment|body|div)\s*\/?>|\bnull\b|[\s"]/g;
const STORED_ERROR = /Unexpected Application Error|\bat .*node_modules.*:\d+:\d+/;
const share = (part, whole) => (whole ? Math.round((1000 * part) / whole) / 10 : 0);
const say = (line) => values.verbose && console.log(`  ${line}`);

function score(recipe) {
  const name = path.basename(path.resolve(recipe));
  const corpus = project.readJson(path.join(recipe, 'corpus.json'));
  const dir = project.prepare(name, recipe);
  const filter = (file) => !LIBRARY_OWN_TESTS.test(path.basename(file));
  fs.cpSync(path.join(project.packageOf(dir, corpus), corpus.from), path.join(dir, 'src'), {
    recursive: true,
    filter,
  });
  const base = path.join(dir, 'src');
  const sources = fs
    .readFileSync(path.join(recipe, 'components.txt'), 'utf8')
    .trim()
    .split('\n')
    .map((file) => path.join(dir, file));

  if (!values.with) project.installProduct(dir);
  const generated = values.with
    ? project.run(dir, 'sh', ['-c', values.with], {
        env: { BASE: base, FILES: sources.join('\n') },
      })
    : project.snappify(
        dir,
        [
          `${corpus.base}/${corpus.glob}`,
          ...corpus.exclude.map((glob) => `--ignore=${glob}`),
          '--testsRoot=tests',
          ...values.flag,
        ],
        { seconds: values.flag.length ? 3600 : 600 },
      );
  if (!generated.ok)
    console.log(
      `${name}: generation exited with ${generated.status}\n${generated.output.slice(-1000)}`,
    );

  const tests = new Map(
    sources
      .map((source) => [source, project.testFor(dir, base, source)])
      .filter(([, test]) => test),
  );
  if (tests.size === 0)
    return {
      name,
      files: sources.length,
      green: 0,
      drawn: 0,
      steady: 0,
      typed: 0,
      branches: 0,
      caught: 0,
    };
  const byPath = (files) => ['--runTestsByPath', ...files];
  const coverage = [
    '--coverage',
    '--coverageReporters=json-summary',
    ...sources.map((source) => `--collectCoverageFrom=${path.relative(dir, source)}`),
  ];
  const first = project.jest(dir, ['--ci=false', ...coverage, ...byPath(tests.values())]).suites;
  const { branches } = project.readJson(path.join(dir, 'coverage/coverage-summary.json')).total;

  const green = [];
  for (const source of sources) {
    const test = tests.get(source);
    const suite = first.get(test);
    const fault = !suite
      ? 'no test file'
      : !suite.green
        ? project.firstError(suite)
        : project.mostCases(suite) > 10
          ? 'more than 10 cases for one component'
          : project.snapshotsOf(test).length === 0
            ? 'no snapshot'
            : project.snapshotsOf(test).some((snapshot) => STORED_ERROR.test(snapshot)) &&
              'a snapshot holds an error screen';
    if (fault) say(`${path.relative(dir, source)}: ${fault}`);
    else green.push(test);
  }

  const blank = green.filter((test) =>
    project.snapshotsOf(test).every((snapshot) => snapshot.replace(EMPTY_MARKUP, '') === ''),
  );
  for (const test of blank) say(`${path.relative(dir, test)}: every snapshot is empty`);

  const second = project.jestElsewhere(dir, byPath(tests.values()));
  const unsteady = green.filter((test) => !second.suites.get(test)?.green);
  for (const test of unsteady)
    say(`${path.relative(dir, test)}: differs under another time zone, locale or test order`);

  const typescript = [...tests]
    .filter(([source]) => source.endsWith('.tsx'))
    .map(([, test]) => test);
  const errors = project.typeErrors(
    dir,
    typescript.filter((test) => test.endsWith('.tsx')),
  );
  for (const test of typescript) if (!test.endsWith('.tsx')) errors.set(test, 'not TypeScript');
  for (const [test, error] of errors) say(`${path.relative(dir, test)}: type check: ${error}`);

  // A fault is caught when a test of that very file, which passed without the fault, fails with it.
  const titles = (suite, status) =>
    (suite?.tests ?? []).filter((test) => test.status === status).map((test) => test.fullName);
  const passing = (suite) => titles(suite, 'passed');
  const isCaught = (fault) => {
    const test = tests.get(fault.file);
    const before = passing(first.get(test)).filter((title) =>
      passing(second.suites.get(test)).includes(title),
    );
    const after =
      before.length > 0 &&
      withFault(fault, () =>
        project.jest(dir, ['--ci', ...byPath([test])], { seconds: 180 }).suites.get(test),
      );
    const noticed = titles(after, 'failed').some((title) => before.includes(title));
    if (!noticed)
      say(
        `${path.relative(dir, fault.file)}:${fault.line}: missed a planted fault (${fault.kind})`,
      );
    return noticed;
  };
  const caughtOf = (count, options) => {
    const faults = sampleFaults(project.typescriptOf(dir), dir, sources, Number(count), options);
    return faults.length ? share(faults.filter(isCaught).length, faults.length) : undefined;
  };
  const snapshotLines = [...tests.values()]
    .flatMap(project.snapshotsOf)
    .join('')
    .split('\n').length;

  return {
    name,
    files: sources.length,
    cases: [...first.values()].reduce((sum, suite) => sum + suite.tests.length, 0),
    green: share(green.length, sources.length),
    drawn: share(green.length - blank.length, sources.length),
    steady: share(green.length - unsteady.length, green.length),
    typed: typescript.length
      ? share(typescript.length - errors.size, typescript.length)
      : undefined,
    branches: share(branches.covered, branches.total),
    caught: caughtOf(values.faults),
    wired: caughtOf(values.handlers, { handlers: true }),
    snapshotLines,
    generateSeconds: Number(generated.seconds.toFixed(1)),
    jestSeconds: Number(second.seconds.toFixed(1)),
  };
}

const rows = recipes.map((recipe) => {
  const row = score(recipe);
  console.log(JSON.stringify(row));
  return row;
});
const means = {};
for (const figure of ['green', 'drawn', 'steady', 'typed', 'branches', 'caught', 'wired']) {
  const known = rows.map((row) => row[figure]).filter((value) => value !== undefined);
  if (known.length)
    means[figure] = share(
      known.reduce((a, b) => a + b),
      100 * known.length,
    );
}
const short = values.need
  .split(',')
  .filter(Boolean)
  .filter((need) => !(means[need.split('=')[0]] >= Number(need.split('=')[1])));
console.log(
  `mean of ${rows.length}: ${Object.entries(means)
    .map(([figure, value]) => `${figure} ${value}%`)
    .join(', ')}${short.length ? `; needs ${short.join(', ')}` : ''}`,
);
process.exit(short.length ? 1 : 0);
