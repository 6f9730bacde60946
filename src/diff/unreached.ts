import path from 'node:path';
import { readText } from '../store/read-text.ts';
import type { Mark } from '../tune/messages.ts';
import { newDataIn } from './changed-data.ts';
import { type ChangedLine, changedLinesIn } from './changed-lines.ts';
import type { Change } from './compare-sides.ts';
import type { Compared } from './compare.ts';
import type { Diff } from './result.ts';
import type { Side, Subject } from './side.ts';

export interface ChangedFile {
  file: string;
  /** Where it stood at the base. */
  fileAtBase: string;
  before: string;
  after: string;
}

export const changedFilesIn = (
  [base, head]: [Side, Side],
  { edited, gone }: Change,
  moved: Diff['moved'],
): ChangedFile[] =>
  [...edited, ...gone].map((file) => {
    const fileAtBase = moved.find(({ to }) => to.source === file)?.from.source ?? file;
    const before = readText(path.join(base.job.root, fileAtBase)) ?? '';
    return { file, fileAtBase, before, after: readText(path.join(head.job.root, file)) ?? '' };
  });

const HANDLER = /\bon[A-Z]\w*=\{[^}]*/g;

/** Whether a line lies in a statement, a branch, a function or a handler that never ran. */
function neverRan(side: Side, file: string, line: number, isHandlerNew: boolean): boolean {
  const reached = side.reached.get(file);
  const marks = side.marked.get(file)?.marks;
  // Nothing is known of a file whose syntax only the project's own transform reads.
  if (!marks) return true;
  const holds = (mark: Mark): boolean => mark.line <= line && line <= mark.lastLine;
  const isCalled = (handler: Mark): boolean =>
    marks.some(
      (mark, id) => mark.kind === 'call' && mark.line === handler.line && reached?.has(id),
    );
  return marks.some(
    (mark, id) =>
      holds(mark) && !reached?.has(id) && (!mark.isHandler || (isHandlerNew && !isCalled(mark))),
  );
}

/** Whether a line declares a name that only code which never ran uses. */
function isNeverUsed(
  head: Side,
  { file, after }: ChangedFile,
  { line, text }: ChangedLine,
): boolean {
  const name = /^(?:const|let) (\w+)\b/.exec(text)?.[1];
  if (!name) return false;
  const use = new RegExp(`\\b${name}\\b`);
  const uses = after
    .split('\n')
    .flatMap((other, at) => (at + 1 !== line && use.test(other) ? at + 1 : []));
  return uses.length > 0 && uses.every((at) => neverRan(head, file, at, false));
}

interface Seen extends Pick<Change, 'reaches'> {
  outcomes: Map<Subject, Compared>;
  /** The files that most likely caused a difference. */
  causes?: string[];
}

/** The changed lines about which the comparison says nothing. A file that is gone has no lines. */
export function unreachedIn(
  files: ChangedFile[],
  [base, head]: [Side, Side],
  { outcomes, reaches, causes = [] }: Seen,
): Diff['unreached'] {
  const shown = [...outcomes.values()]
    .flatMap(({ changed, newStates, calls }) => [
      ...changed.flatMap(({ later = [], edits }) => [
        ...later,
        ...edits.flatMap(({ added }) => added),
      ]),
      ...newStates.map(({ text }) => text),
      ...calls.map(({ call }) => call),
    ])
    .join('\n');
  const isDrawn = (file: string): boolean =>
    [...outcomes].some(
      ([{ source }, { problem }]) => problem === undefined && reaches.get(source)!.has(file),
    );
  const unseen = newDataIn(files).filter(
    ({ file, text, isMute }) =>
      !(isMute
        ? causes.includes(file)
        : [text, JSON.stringify(text).slice(1, -1)].some((form) => shown.includes(form))),
  );
  const kept = new Set(files.flatMap(({ after }) => after.split('\n').map((line) => line.trim())));
  return files.flatMap((changed) => {
    const { file, fileAtBase, before, after } = changed;
    if (after === '') return [];
    const isUnreached = ({ line, lineAtBase, text }: ChangedLine): boolean => {
      if (!isDrawn(file)) return !text.startsWith('import ');
      const other = lineAtBase === undefined ? before : after;
      const isHandlerNew = (text.match(HANDLER) ?? []).some((each) => !other.includes(each));
      const isCode = !file.endsWith('.json');
      // A removed line that stands elsewhere now has moved, and is judged there.
      if (lineAtBase !== undefined)
        return isCode && !kept.has(text) && neverRan(base, fileAtBase, lineAtBase, isHandlerNew);
      return (
        (isCode &&
          (neverRan(head, file, line, isHandlerNew) ||
            isNeverUsed(head, changed, { line, text }))) ||
        unseen.some((data) => data.file === file && data.line === line)
      );
    };
    const lines = changedLinesIn(before, after)
      .filter(isUnreached)
      .map(({ line }) => line);
    return lines.length > 0 ? { file, lines: [...new Set(lines)] } : [];
  });
}
