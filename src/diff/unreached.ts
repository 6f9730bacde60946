import type { Mark } from '../tune/messages.ts';
import { newDataIn } from './changed-data.ts';
import { type ChangedLine, changedLinesIn } from './changed-lines.ts';
import type { Diff } from './result.ts';
import type { Side } from './side.ts';

export interface ChangedFile {
  file: string;
  /** Where it stood at the base. */
  fileAtBase: string;
  before: string;
  after: string;
}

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

/**
 * The changed lines about which the comparison says nothing. `shown` is all the text that came
 * with a difference, and `isDrawn` tells whether some compared component loads a file.
 */
export function unreachedIn(
  files: ChangedFile[],
  [base, head]: [Side, Side],
  {
    shown,
    causes,
    isDrawn,
  }: { shown: string; causes: string[]; isDrawn: (file: string) => boolean },
): Diff['unreached'] {
  const unseen = newDataIn(files).filter(
    ({ file, text }) =>
      !(/^([\d.]+|true|false)$/.test(text)
        ? causes.includes(file)
        : [text, JSON.stringify(text).slice(1, -1)].some((form) => shown.includes(form))),
  );
  const kept = new Set(files.flatMap(({ after }) => after.split('\n').map((line) => line.trim())));
  return files.flatMap((changed) => {
    const { file, fileAtBase, before, after } = changed;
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
