import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { testPath } from '../runner.ts';

export interface Position {
  file: string;
  line?: number;
}

const FRAME = /^\s*at (?:async )?(?:.*? \()??((?:file:\/\/|\/|[A-Za-z]:[\\/]).*?):(\d+):\d+\)?$/;

/** Where `callee` was called from. Runners map stack traces to the source. */
export function positionOfCall(callee: (...args: never[]) => unknown): Position {
  const holder: { stack?: string } = new Error();
  Error.captureStackTrace(holder, callee);
  const [, location, line] =
    (holder.stack ?? '')
      .split('\n')
      .map((frame) => FRAME.exec(frame))
      .find((frame) => frame && !/[\\/]node_modules[\\/]/.test(frame[1]!)) ?? [];
  if (location === undefined) return { file: testPath()! };
  return {
    file: location.startsWith('file:') ? fileURLToPath(location) : path.normalize(location),
    line: Number(line),
  };
}
