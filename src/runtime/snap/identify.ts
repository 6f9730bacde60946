import path from 'node:path';
import { exportKeyOf, parsed, type Component, type FileAnalysis } from '../../model/component.ts';
import type { Subject } from '../../model/requests.ts';
import type { Reference } from '../../model/value.ts';
import { exportsNow, loadedModules, specifierOf, type Exports } from '../modules.ts';
import { testPath } from '../runner.ts';
import { callsAt, fileAt, refuseCall, type ApiCall } from './call-site.ts';
import { isComponent, namesOf } from './component-value.ts';

export interface Identified {
  analysis: FileAnalysis;
  component: Component;
}

const valueIn = (exports: Exports, { name, members = [] }: Reference): unknown =>
  [name, ...members].reduce<unknown>((holder, key) => (holder as Exports | null)?.[key], exports);

/** Whether a subject is `value`. Undefined where its module is not at hand. */
function isSame(
  { project, file }: ApiCall,
  { reference }: Subject,
  value: unknown,
): boolean | void {
  const exports = reference && exportsNow(specifierOf(project.root, reference.from), file);
  if (exports) return valueIn(exports, reference) === value;
}

function byName(call: ApiCall, subjects: Subject[], value: unknown): Subject | undefined {
  // A package may have a second build, whose values are not the ones that the test imported.
  const open = subjects.filter(
    (subject) => isOwn(subject) || isSame(call, subject, value) !== false,
  );
  for (const name of namesOf(value)) {
    const named = open.filter((subject) => [subject.name, lastOf(subject.name)].includes(name));
    if (new Set(named.map(({ file, key }) => `${file}#${key}`)).size === 1) return named[0];
  }
  return undefined;
}

const lastOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1);
const isOwn = ({ reference }: Subject): boolean => !reference?.from.startsWith('./');

function analysisOf({ project }: ApiCall, file: string): FileAnalysis {
  return parsed(project.ask('components', file));
}

const subjectsIn = (call: ApiCall, file: string): Subject[] =>
  analysisOf(call, file).components.map((component) => ({
    file,
    key: exportKeyOf(component),
    name: component.name,
    reference: component.reference,
  }));

function holds(exports: Exports, value: unknown): boolean {
  // An export may not be ready in a cycle, and a getter may do anything.
  try {
    return [exports.default, ...Object.values(exports)].some(
      (held) => held === value || (isComponent(held) && Object.values(held).includes(value)),
    );
  } catch {
    return false;
  }
}

/** Asks the runner which of the project's loaded files export the value. */
function byExporter(call: ApiCall, value: unknown): Subject | undefined {
  const files = [...loadedModules()]
    .filter(
      ([file]) => path.isAbsolute(file) && file !== testPath() && /\.[cm]?[jt]sx?$/.test(file),
    )
    .filter(([file, exports]) => !/[\\/]node_modules[\\/]/.test(file) && holds(exports(), value));
  // A barrel is loaded before the files behind it.
  for (const [file] of files.reverse()) {
    const subjects = subjectsIn(call, call.project.relative(file));
    const subject = subjects.find((other) => isSame(call, other, value));
    if (subject) return subject;
  }
  return undefined;
}

function byCall(call: ApiCall, value: unknown): Subject | undefined {
  const sites = callsAt(call);
  const written = sites.flatMap(({ subject }) => subject ?? []);
  const [only] = sites.length === 1 ? written : [];
  if (only && !isOwn(only) && isSame(call, only, value) !== false) return only;
  // A helper may make the call for the test file, which then names the component.
  const pool = [...new Set([call.file, testPath() ?? call.file])].flatMap(
    (file) => call.project.ask('calls', call.project.relative(file)).pool,
  );
  return (
    (only && isOwn(only) && only.reference ? only : undefined) ??
    byExporter(call, value) ??
    only ??
    [...written, ...pool].find((subject) => isSame(call, subject, value)) ??
    byName(call, written, value) ??
    byName(call, pool, value)
  );
}

function byPath(call: ApiCall, typed: string, value: unknown): Subject {
  const file = call.project.relative(fileAt(call, typed));
  const subjects = subjectsIn(call, file);
  return (
    subjects.find((subject) => isSame(call, subject, value)) ??
    byExporter(call, value) ??
    (subjects.length === 1 ? subjects[0] : undefined) ??
    subjects.find(({ name }) => namesOf(value).includes(name)) ??
    refuseCall(
      call,
      `${file} does not define and export this component.`,
      'Give the path of the file that defines it.',
    )
  );
}

/** Finds out which component a call was given. */
export function identify(call: ApiCall, value: unknown, typedPath?: string): Identified {
  const { callee } = call;
  if (!isComponent(value)) {
    refuseCall(
      call,
      `${callee}() was given ${describeValue(value)}, not a component.`,
      value === undefined
        ? 'Check the import: a default export may be imported by name, or the reverse.'
        : `Write ${callee}(Button). In a loop, leave out the exports that are not components.`,
    );
  }
  const [name = 'Component'] = namesOf(value);
  const subject =
    (typedPath === undefined ? byCall(call, value) : byPath(call, typedPath, value)) ??
    refuseCall(
      call,
      `${callee}() cannot tell which component "${name}" is.`,
      callee === 'snap'
        ? `If it is one, name the file that gives its props: snap(${name}, { path: '../${name}.tsx' })`
        : `Pass it by the name that it is imported under: ${callee}(${name})`,
    );
  return identifiedBy(call, subject);
}

export function identifiedBy(call: ApiCall, subject: Subject): Identified {
  const analysis = isOwn(subject)
    ? call.project.ask('calls', subject.file).own
    : analysisOf(call, subject.file);
  const component = analysis.components.find((other) => exportKeyOf(other) === subject.key)!;
  return { analysis, component };
}

function describeValue(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? String(value);
  return '$$typeof' in value ? 'an element' : 'an object';
}
