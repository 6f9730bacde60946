// Scores the tests that Snappify writes for real source. docs/benchmarks.md explains each figure.
import path from 'node:path';
import { sampleFaults, withFault } from './support/mutants.js';
import { sourceProject } from './support/projects.js';
import * as project from './support/scratch.js';

export const SCORED = [
  'medusa',
  'aksel',
  'blueprint',
  'paper',
  'react-admin',
  'reactstrap',
  'sanity',
];
const EMPTY_MARKUP = /<\/?(DocumentFragment|body|div)\s*\/?>|\bnull\b|[\s"]/g;
const STORED_ERROR = /Unexpected Application Error|\bat .*node_modules.*:\d+:\d+/;
const share = (part, whole) => (whole ? Math.round((1000 * part) / whole) / 10 : 0);

function score(name, values) {
  const say = (line) => values.verbose && console.log(`  ${line}`);
  const { root: dir, components, args } = sourceProject(name);
  const base = path.join(dir, 'src');
  const sources = components.map((file) => path.join(dir, file));
  const generated = project.snappify(dir, [...args, ...values.flag], { seconds: 3600 });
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

export function benchScore(names, values) {
  const rows = names.map((name) => {
    const row = score(name, values);
    console.log(JSON.stringify(row));
    return row;
  });
  const means = ['green', 'drawn', 'steady', 'typed', 'branches', 'caught', 'wired'].flatMap(
    (figure) => {
      const known = rows.flatMap((row) => row[figure] ?? []);
      const sum = known.reduce((a, b) => a + b, 0);
      return known.length > 0 ? `${figure} ${share(sum, 100 * known.length)}%` : [];
    },
  );
  console.log(`mean of ${rows.length}: ${means.join(', ')}`);
}
