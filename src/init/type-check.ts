import { spawnSync } from 'node:child_process';
import path from 'node:path';
import type { Job } from '../generate/job.ts';
import { relativeTo } from '../model/support/paths.ts';
import { declaredRange, packageFolder } from '../project/installed.ts';
import { tsconfigFor } from '../project/tsconfig.ts';
import { cacheFolderOf } from '../store/root.ts';
import { textIn } from './change.ts';
import type { Failure } from './failures.ts';

export interface TypeCheck {
  failures: Failure[];
  /** Set where the project's options refuse all the tests, which skipping would not mend. */
  notice?: string;
}

/** The compiler's ways of saying that a value does not suit its type. */
const ABOUT_VALUES = [
  'TS2322',
  'TS2345',
  'TS2352',
  'TS2353',
  'TS2739',
  'TS2740',
  'TS2741',
  'TS2769',
];

const codeIn = (message: string): string => message.split(':')[0]!;

/** The title in the nearest call of `name` above a line of a written test. */
function titleAbove(lines: string[], name: string): string | undefined {
  const opening = new RegExp(`^\\s*${name}\\((["'])(.*)\\1,`);
  return lines
    .map((line) => opening.exec(line)?.[2])
    .findLast(Boolean)
    ?.replace(/\\(.)/g, '$1');
}

/** What the project's own compiler refuses in these tests. Nothing, if it refuses other files too. */
export function typeCheck({ root }: Job, tests: string[]): TypeCheck {
  const compiler = declaredRange(root, 'typescript') && packageFolder(root, 'typescript');
  const typed = tests.find((test) => test.endsWith('.tsx'));
  const tsconfig = typed && tsconfigFor(root, typed);
  if (!compiler || !tsconfig) return { failures: [] };
  const { incremental, composite } = tsconfig.config.compilerOptions ?? {};
  const aside =
    incremental || composite
      ? ['--tsBuildInfoFile', path.join(cacheFolderOf(root), 'tsbuildinfo')]
      : [];
  const args = [
    path.join(compiler, 'bin/tsc'),
    '--project',
    tsconfig.path,
    '--noEmit',
    '--pretty',
    'false',
    ...aside,
  ];
  const { stdout } = spawnSync(process.execPath, args, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const errors = Array.from(
    stdout.matchAll(/^(\S.*?)\((\d+),\d+\): error (.*)/gm),
    ([, file, line, message]) => ({
      test: relativeTo(root, path.resolve(root, file!)),
      line: Number(line),
      message: message!,
    }),
  );
  if (errors.some(({ test }) => !tests.includes(test))) return { failures: [] };
  const inAll = errors.find(
    ({ message }) =>
      !ABOUT_VALUES.includes(codeIn(message)) &&
      tests.every((test) =>
        errors.some((other) => other.test === test && codeIn(other.message) === codeIn(message)),
      ),
  );
  if (inAll) {
    const file = relativeTo(root, tsconfig.path);
    return {
      failures: [],
      notice: `${file} refuses every test. Change its options, or exclude the tests from it:\n  ${inAll.message}`,
    };
  }
  const failures = errors.map(({ test, line, message }): Failure => {
    const above = textIn(root, test)!.split('\n').slice(0, line);
    return {
      test,
      component: titleAbove(above, 'describe'),
      title: titleAbove(above, '(?:test|it)'),
      kind: 'types',
      message,
    };
  });
  return { failures };
}
