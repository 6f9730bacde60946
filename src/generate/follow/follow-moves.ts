import fs from 'node:fs';
import path from 'node:path';
import type { CaseFile, KeptCases } from '../../model/case.ts';
import { exportKeyOf } from '../../model/component.ts';
import { SnappifyError, UsageError } from '../../model/errors.ts';
import { isFile } from '../../model/support/paths.ts';
import { listCaseFiles, readCaseFile, writeCaseFile } from '../../store/case-file.ts';
import { removeFile, writeFile } from '../../store/write-file.ts';
import { analyze, collect } from '../collect.ts';
import type { Job } from '../job.ts';
import { snapshotFileOf } from '../snapshot-files.ts';
import type { Moved } from '../write/report.ts';
import { isBelowSourceRoot, testPathOf } from '../write/test-path.ts';
import { carryBaselines } from './carry.ts';
import { matchMoves, type Gained, type Lost } from './match-moves.ts';
import { componentsIn, WrittenTests } from './written-tests.ts';

/** An error in one file is left for the writing of its test to report. */
function unlessBroken<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof SnappifyError && !(error instanceof UsageError)) return undefined;
    throw error;
  }
}

/** A case file knows a default export as `default`; only its test has the name that it went by. */
function nameOfKept(tests: WrittenTests, source: string, stored: CaseFile, key: string): string {
  if (!/^default\b|\.options\.component$|\.Component$/.test(key)) return key;
  const names = componentsIn(tests.of(source)?.text ?? '').filter(
    (name) => !Object.hasOwn(stored, name),
  );
  return names.find((name) => name.split('.').length === key.split('.').length) ?? names[0] ?? key;
}

function findChanges(
  job: Job,
  tests: WrittenTests,
  sources: string[],
  gone: string[],
): [Lost, Gained][] {
  const [lost, gained, renamed]: [Lost[], Gained[], [Lost, Gained][]] = [[], [], []];
  for (const source of [...gone, ...sources]) {
    unlessBroken(() => {
      const stored = readCaseFile(job.root, source) ?? {};
      const components = gone.includes(source) ? [] : analyze(job, source).components;
      const names = componentsIn(
        (Object.hasOwn(stored, 'default') && tests.of(source)?.text) || '',
      );
      for (const [key, kept] of Object.entries(stored)) {
        const component = components.find((other) => exportKeyOf(other) === key);
        if (
          component &&
          (key !== 'default' || names.length === 0 || names.includes(component.name))
        )
          continue;
        const from = { source, key, kept, name: nameOfKept(tests, source, stored, key) };
        if (!component) lost.push(from);
        else if (from.name !== key) renamed.push([from, { source, component }]);
      }
      for (const component of components)
        if (!Object.hasOwn(stored, exportKeyOf(component))) gained.push({ source, component });
    });
  }
  return [...renamed, ...matchMoves(lost, gained)];
}

const titlesOf = (job: Job, source: string, name: string, kept: KeptCases): Map<string, string> => {
  const named = unlessBroken(
    () => collect(job, source).suites.find(({ component }) => component.name === name)?.cases,
  );
  return new Map([...kept.cases, ...(named ?? [])].map(({ title }) => [title, title]));
};

function moveComponent(
  job: Job,
  tests: WrittenTests,
  from: Lost,
  { source, component }: Gained,
): void {
  const { root } = job;
  const earlier = tests.of(from.source);
  writeCaseFile(root, source, {
    ...readCaseFile(root, source),
    [exportKeyOf(component)]: from.kept,
  });
  carryBaselines(
    job,
    { source: from.source, component: from.name, test: earlier?.file },
    {
      source,
      component: component.name,
      test: isBelowSourceRoot(job, source) ? testPathOf(job, source) : undefined,
    },
    titlesOf(job, source, component.name, from.kept),
    earlier?.isEdited,
  );
  if (from.source === source && from.key === exportKeyOf(component)) return;
  const { [from.key]: _moved, ...left } = readCaseFile(root, from.source) ?? {};
  writeCaseFile(root, from.source, left);
}

/** The text of an edited test, with its relative imports leading where they did. */
const rebased = (text: string, from: string, to: string): string =>
  text.replace(
    /(\b(?:from|import|mock)\s*\(?\s*["'])(\.\.?\/[^"']*)/g,
    (_, start: string, specifier: string) => {
      const next = path.posix.relative(
        path.posix.dirname(to),
        path.posix.join(path.posix.dirname(from), specifier),
      );
      return start + (next.startsWith('../') ? next : `./${next}`);
    },
  );

/** Moves a test that was written under another tests root or suffix. */
function moveTest(job: Job, tests: WrittenTests, source: string, check: boolean): Moved[] {
  const { root } = job;
  const to = testPathOf(job, source);
  const earlier = isFile(path.resolve(root, to)) ? undefined : tests.of(source);
  if (!earlier) return [];
  if (!check) {
    const [before, after] = [earlier.file, to].map((test) =>
      path.resolve(root, snapshotFileOf(job, test)),
    );
    if (isFile(before!) && !isFile(after!)) {
      writeFile(path.dirname(after!), after!, fs.readFileSync(before!));
      removeFile(root, before!);
    }
    for (const { component, kept } of collect(job, source).suites) {
      const home = { source, component: component.name };
      carryBaselines(
        job,
        { ...home, test: earlier.file },
        home,
        titlesOf(job, source, component.name, kept),
      );
    }
    if (earlier.isEdited)
      writeFile(
        path.resolve(root, to, '..'),
        path.resolve(root, to),
        rebased(earlier.text, earlier.file, to),
      );
    removeFile(root, path.resolve(root, earlier.file));
  }
  return [{ from: earlier.file, to }];
}

/**
 * Takes the cases, snapshots and pictures of what was moved or renamed to its new place, so that it is
 * still compared with them. `sources` are those that may have changed.
 */
export function followMoves(
  job: Job,
  sources: string[],
  { check = false, movesTests = true } = {},
): Moved[] {
  const withCases = listCaseFiles(job.root);
  if (withCases.length === 0) return [];
  const tests = new WrittenTests(job);
  const gone = withCases.filter((source) => !fs.existsSync(path.resolve(job.root, source)));
  const movedTests = sources
    .filter((source) => movesTests && withCases.includes(source))
    .flatMap((source) => unlessBroken(() => moveTest(job, tests, source, check)) ?? []);
  const moved = findChanges(job, tests, sources, gone).map(([from, to]) => {
    if (!check) moveComponent(job, tests, from, to);
    return { from: `${from.source}#${from.name}`, to: `${to.source}#${to.component.name}` };
  });
  return [...movedTests, ...moved];
}
