import { relativeTo } from '../../model/support/paths.ts';
import { fileOfId, isProjectFile } from '../../runtime/seams/loading/code-origin.ts';

/** A frame of the engine's own functions has no file. */
const FRAME = /^\s+at (?:.*? \()?((?:file:|\/|\w:).*):(\d+):\d+\)?$/m;

/** Where the project's own code made the engine throw. An error that it throws on purpose has no such place. */
export function placeOfFault(error: unknown, root: string): string | undefined {
  const { name, stack = '' } = Object(error) as Partial<Error>;
  const [, id, line] = (/^(Type|Range)Error$/.test(name ?? '') && FRAME.exec(stack)) || [];
  const file = id && fileOfId(id);
  return file && isProjectFile(file) ? `${relativeTo(root, file)}:${line}` : undefined;
}
