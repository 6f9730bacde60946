import fs from 'node:fs';
import path from 'node:path';
import { EXTENSIONS } from '../../config/config.ts';
import { SnappifyError } from '../../model/errors.ts';
import type { CallSite } from '../../model/requests.ts';
import { isFile } from '../../model/support/paths.ts';
import { testPath } from '../runner.ts';
import type { Position } from './position.ts';
import { Project } from './project.ts';

/** One call of `snap`, `mount`, `fixture` or `configure`. */
export interface ApiCall extends Position {
  project: Project;
  callee: string;
}

export const callAt = (position: Position, callee: string): ApiCall => ({
  ...position,
  callee,
  project: Project.of(testPath() ?? position.file),
});

export const placeOf = ({ project, file, line }: ApiCall): string =>
  `${project.relative(file)}${line === undefined ? '' : `:${line}`}`;

export function refuseCall(call: ApiCall, cause: string, remedy: string): never {
  throw new SnappifyError({ file: placeOf(call), cause, remedy });
}

/** The calls in the source that this one may be. */
export const callsAt = ({ project, file, line = 0, callee }: ApiCall): CallSite[] =>
  project
    .ask('calls', project.relative(file))
    .calls.filter((site) => site.callee === callee && site.line <= line && line <= site.endLine);

/** The file that a path in a call means: from the calling file, or else from the test file. */
export function fileAt(call: ApiCall, typed: string): string {
  const found = [call.file, testPath() ?? call.file]
    .map((from) => path.resolve(path.dirname(from), typed))
    .flatMap((stem) => [
      stem,
      ...EXTENSIONS.map((extension) => `${stem.replace(/\.jsx?$/, '')}.${extension}`),
      ...EXTENSIONS.map((extension) => path.join(stem, `index.${extension}`)),
    ])
    .find(isFile);
  return found === undefined
    ? refuseCall(
        call,
        `There is no file at ${JSON.stringify(typed)}.`,
        "Give the component's path from this test file.",
      )
    : fs.realpathSync(found);
}
