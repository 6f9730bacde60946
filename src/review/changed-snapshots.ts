import path from 'node:path';
import { isWrittenTest } from '../generate/find-sources.ts';
import type { Job } from '../generate/job.ts';
import { runQuietly } from '../generate/run-quietly.ts';
import { orphanedFilesOf, snapshotFileOf } from '../generate/snapshot-files.ts';
import { isInOtherPackage } from '../generate/write/prune.ts';
import { passedOverProblem } from '../generate/write/run-tests.ts';
import { SnappifyError } from '../model/errors.ts';
import { hunksBetween } from '../model/line-changes.ts';
import { isFile, relativeTo } from '../model/support/paths.ts';
import { INTERACTIONS } from '../model/titles.ts';
import { RUNNERS } from '../runners/runners.ts';
import { filesBelow } from '../store/files-below.ts';
import { HEADER } from '../store/header.ts';
import { readText } from '../store/read-text.ts';
import { readSnapshots, withoutArrows } from '../store/snapshot-file.ts';
import { type Edit, editsBetween, inBrief, wholeEdit } from './edits.ts';
import { holdsChanges } from './step-edits.ts';

/** A snapshot that differs from the stored one. */
export interface ChangedSnapshot {
  test: string;
  /** The absolute path of its snapshot file. */
  file: string;
  name: string;
  component: string;
  /** Absent where none is stored. */
  earlier?: string[];
  /** Absent where no test takes it any more. */
  later?: string[];
  edits: Edit[];
  /** Set where the change lies in the kept cases, and in no snapshot file. */
  onAccept?: () => void;
}

/** A test that fails for another reason than a changed snapshot. */
export interface OtherFailure {
  test: string;
  title?: string;
  /** The two parts of the title. */
  component?: string;
  case?: string;
  message: string;
}

export interface Compared {
  changed: ChangedSnapshot[];
  failures: OtherFailure[];
}

const linesOf = (text: string): string[] => text.replace(/^\n([^]*)\n$/, '$1').split('\n');

const isOfInteraction = (name: string): boolean =>
  withoutArrows(name).includes(` ${INTERACTIONS} `);

const labelOf = (name: string): string => withoutArrows(name).replace(/ 1$/, '');

/** Jest writes a line break in a title as an escape. */
const plain = (text: string): string => withoutArrows(text).replace(/\\[rn]|[\r\n]/g, '');

/** A snapshot's name is its test's titles, maybe a hint, and a count. */
export function takes(
  { suite = '', title }: { suite?: string; title: string },
  name: string,
): boolean {
  const own = name.replace(/ \d+$/, '');
  const withoutHint = [
    own,
    own.replace(/ > (?!.* > ).*$/s, ''),
    ...Array.from(own.matchAll(/: /g), ({ index }) => own.slice(0, index)),
  ];
  const titles = [`${suite} ${title}`, `${suite} ${INTERACTIONS} ${title}`].map(plain);
  return withoutHint.some((each) => titles.includes(plain(each)));
}

const isWritten = ({ root }: Job, test: string): boolean =>
  HEADER.test(readText(path.resolve(root, test)) ?? '');

/** A new snapshot is shown as it differs from the nearest stored one, where that is shorter. */
function newEdit(
  test: string,
  name: string,
  later: string[],
  stored: { name: string; lines: string[] }[],
): Edit {
  const distanceTo = (lines: string[]): number =>
    hunksBetween(lines, later).flatMap(({ removed, added }) => [...removed, ...added]).length;
  const [nearest] = stored
    .filter(({ lines }) => !holdsChanges(lines) && !holdsChanges(later))
    .map((each) => ({ ...each, distance: distanceTo(each.lines) }))
    .filter(({ distance }) => distance < later.length)
    .sort((a, b) => a.distance - b.distance);
  const edit = wholeEdit('new snapshot', labelOf(name), [], inBrief(later), test);
  if (!nearest) return edit;
  const edits = editsBetween(nearest.lines, later);
  const side = (own: 'removed' | 'added'): string[] =>
    edits.flatMap(({ what, element, [own]: parts }) =>
      what === 'markup' || parts.length === 0 ? parts : `${what} of ${element}: ${parts.join(' ')}`,
    );
  const element = `${edit.element}, beside ${labelOf(nearest.name)}`;
  return { ...edit, element, removed: side('removed'), added: side('added') };
}

/** The project's tests that use Snappify: written ones, and those that call `snap` or `snapStories`. */
export function findTests(job: Job): string[] {
  const { root, settings, reader } = job;
  const { tests, folders } = reader.cache.disk.listing();
  const inTestFolders = [
    settings.testsRoot,
    ...folders.filter((folder) => folder.endsWith('__tests__')),
  ]
    .flatMap((folder) => filesBelow(path.resolve(root, folder), ['node_modules', '.git']))
    .map((file) => relativeTo(root, file))
    .filter(
      (file) =>
        isWrittenTest(settings, file) ||
        (/__tests__\/.*\.[jt]sx?$/.test(file) &&
          isFile(path.resolve(root, snapshotFileOf(job, file)))),
    );
  return [...new Set([...tests, ...inTestFolders])]
    .filter((file) => !isInOtherPackage(root, path.resolve(root, file)))
    .filter((file) =>
      /["']snappify(\/(storybook|jest-auto-snapshots))?["']/.test(
        readText(path.resolve(root, file)) ?? '',
      ),
    )
    .sort();
}

/** Runs the tests in the runner's CI mode, in which it stores nothing. */
export async function compareSnapshots(job: Job, tests: string[]): Promise<Compared> {
  if (tests.length === 0) return { changed: [], failures: [] };
  const { root, toolchain } = job;
  const { results, passed, printed } = await runQuietly(job, tests, {
    verb: 'Running',
    mode: 'compare',
    env: { CI: 'true' },
    args: RUNNERS[toolchain.runner].stopAfter(0),
  });
  const failures = results.flatMap(
    ({ file: test, error, strayErrors, tests: own }): OtherFailure[] => [
      ...strayErrors.map((message) => ({ test, message })),
      ...(error === undefined ? [] : [{ test, message: error }]),
      ...own.flatMap(({ suite, title, error: message, mismatches }) =>
        message === undefined || mismatches.length > 0
          ? []
          : [
              {
                test,
                title: `${suite ?? ''} ${title}`.trim(),
                component: suite,
                case: title,
                message,
              },
            ],
      ),
    ],
  );
  const changed = results.flatMap(({ file: test, error, tests: own }) => {
    const file = path.resolve(root, snapshotFileOf(job, test));
    const mismatches = own.flatMap((each) => each.mismatches);
    const stored = readSnapshots(file)?.snapshots;
    const suites = own.flatMap(({ suite }) => suite ?? []).sort((a, b) => b.length - a.length);
    const componentOf = (name: string): string =>
      suites.find((suite) => name.startsWith(suite)) ?? name;
    const all = [...(stored ?? [])].map(([name, text]) => ({ name, lines: linesOf(text) }));
    const taken = [...new Map(mismatches.map(({ name, actual }) => [name, actual]))].map(
      ([name, actual]): ChangedSnapshot => {
        const earlier = all.find((each) => each.name === name)?.lines;
        const later = linesOf(actual);
        const siblings = all.filter((each) => componentOf(each.name) === componentOf(name));
        const edits = earlier
          ? editsBetween(earlier, later, {
              isInteraction: isOfInteraction(name),
              title: labelOf(name)
                .slice(componentOf(name).length + 1)
                .replace(`${INTERACTIONS} `, ''),
            })
          : [newEdit(test, name, later, siblings)];
        return { test, file, name, component: componentOf(name), earlier, later, edits };
      },
    );
    // Only in a written file that ran whole is it sure that no test takes a snapshot.
    const isWhole = error === undefined && own.length > 0 && isWritten(job, test);
    const lost = all.filter(({ name }) => isWhole && !own.some((each) => takes(each, name)));
    return [
      ...taken,
      ...lost.map(({ name, lines }): ChangedSnapshot => {
        const edits = [wholeEdit('lost snapshot', labelOf(name), inBrief(lines), [], test)];
        return { test, file, name, component: componentOf(name), earlier: lines, edits };
      }),
    ];
  });
  // Vitest also fails for a snapshot that no test takes, which is no change to review.
  const isExplained = passed || changed.length + failures.length > 0 || /obsolete/i.test(printed);
  if (results.length === 0 || !isExplained) {
    throw new SnappifyError({
      cause: `${toolchain.runner} failed, or ran no test:\n\n${printed.trim().slice(-2000)}\n`,
      remedy: 'Mend that, then run again.',
    });
  }
  const written = tests.filter((test) => isWritten(job, test));
  const problem = passedOverProblem(job, written, results);
  if (problem) throw problem;
  return { changed, failures };
}

/** The snapshots in the tests root whose test is gone. Each file is one change. */
export const orphanedSnapshots = (job: Job): ChangedSnapshot[] =>
  orphanedFilesOf(job).flatMap(({ test, file: name }) => {
    const file = path.resolve(job.root, name);
    const names = [...(readSnapshots(file)?.snapshots.keys() ?? [])];
    const edit = (): Edit => wholeEdit('lost snapshot', test, names.map(labelOf), []);
    return names.map((name) => ({
      test,
      file,
      name,
      component: name.split(' ')[0]!,
      edits: [edit()],
    }));
  });
