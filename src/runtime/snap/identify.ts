import fs from 'node:fs';
import path from 'node:path';
import { EXTENSIONS } from '../../config/config.ts';
import { exportKeyOf, type Component, type FileAnalysis } from '../../model/component.ts';
import { SnappifyError } from '../../model/errors.ts';
import type { Subject } from '../../model/requests.ts';
import { exportsNow, testPath } from '../runner.ts';
import { callsAt, type Position } from './call-site.ts';
import type { Project } from './project.ts';

export interface Identified {
  analysis: FileAnalysis;
  component: Component;
}

interface Named {
  displayName?: string;
  name?: string;
  render?: Named;
  type?: Named;
}

/** The names that a component carries at run time, also inside `memo` and `forwardRef`. */
export function namesOf(value: unknown): string[] {
  if (!value || (typeof value !== 'object' && typeof value !== 'function')) return [];
  const { displayName, name, render, type } = value as Named;
  return [displayName, name, ...namesOf(render), ...namesOf(type)].filter(
    (part): part is string => typeof part === 'string' && part !== '',
  );
}

/** The one of `subjects` that is `value`: by identity where its module is at hand, or else by name. */
function pick(
  project: Project,
  subjects: Subject[],
  value: unknown,
  importer: string,
): Subject | undefined {
  const unknown: Subject[] = [];
  for (const subject of subjects) {
    const { reference } = subject;
    const exports = reference && exportsNow(project.specifierOf(reference.from), importer);
    if (!reference || !exports) unknown.push(subject);
    else if (
      [reference.name, ...(reference.members ?? [])].reduce<unknown>(
        (holder, name) => (holder as typeof exports | undefined)?.[name],
        exports,
      ) === value
    )
      return subject;
  }
  const names = namesOf(value);
  const named = unknown.filter(
    ({ name }) => names.includes(name) || names.includes(name.split('.').at(-1)!),
  );
  return new Set(named.map(({ file, key }) => `${file}#${key}`)).size === 1 ? named[0] : undefined;
}

function subjectInFile(project: Project, typed: string, value: unknown, caller: string): Subject {
  const stem = path.resolve(path.dirname(caller), typed);
  const candidates = [
    stem,
    ...EXTENSIONS.flatMap((extension) => [
      `${stem}.${extension}`,
      path.join(stem, `index.${extension}`),
    ]),
  ];
  const found = candidates.find((candidate) =>
    fs.statSync(candidate, { throwIfNoEntry: false })?.isFile(),
  );
  const where = project.relative(caller);
  if (found === undefined)
    throw new SnappifyError({
      file: where,
      cause: `There is no file at ${JSON.stringify(typed)}.`,
      remedy: "Give the component's path from this test file.",
    });
  const file = project.relative(fs.realpathSync(found));
  const subjects = analysisOf(project, file).components.map((component) => ({
    file,
    key: exportKeyOf(component),
    name: component.name,
    reference: component.reference,
  }));
  const subject = subjects.length === 1 ? subjects[0] : pick(project, subjects, value, caller);
  if (subject) return subject;
  throw new SnappifyError({
    file: where,
    cause: `${file} does not define and export this component.`,
    remedy: 'Give the path of the file that defines it, not of one that re-exports it.',
  });
}

function analysisOf(project: Project, file: string): FileAnalysis {
  const analysis = project.ask('components', file);
  if (!analysis.error) return analysis;
  throw new SnappifyError({
    file,
    line: analysis.error.line,
    cause: analysis.error.message,
    remedy: 'Mend the syntax, then run again.',
  });
}

/** Finds out which component a call was given. */
export function identify(
  project: Project,
  value: unknown,
  position: Position,
  callee: string,
  typedPath?: string,
): Identified {
  const caller = project.relative(position.file);
  const fromCalls = (): Subject | undefined => {
    const calls = callsAt(project, position, callee);
    const subjects = calls.flatMap(({ subject }) => subject ?? []);
    if (calls.length === 1 && subjects.length === 1) return subjects[0];
    // A helper may make the call for the test file, whose imports then tell the component.
    const pools = [...new Set([position.file, testPath() ?? position.file])].flatMap(
      (file) => project.ask('calls', project.relative(file)).pool,
    );
    return pick(project, [...subjects, ...pools], value, position.file);
  };
  const subject =
    typedPath === undefined ? fromCalls() : subjectInFile(project, typedPath, value, position.file);
  if (!subject) {
    const [name = 'Component'] = namesOf(value);
    throw new SnappifyError({
      file: caller,
      line: position.line,
      cause: `${callee}() cannot tell which component it was given${value === undefined ? ', which is undefined' : ''}.`,
      remedy: `Check that it is one, and name its file: ${callee}(${name}, { path: '../${name}.tsx' })`,
    });
  }
  const isOwn = !subject.reference?.from.startsWith('./');
  const analysis = isOwn
    ? project.ask('calls', subject.file).own
    : analysisOf(project, subject.file);
  return {
    analysis,
    component: analysis.components.find((component) => exportKeyOf(component) === subject.key)!,
  };
}
