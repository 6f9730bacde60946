import path from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Frame {
  /** Empty for the engine's own functions. */
  file: string;
  name: string;
}

/** The frames above `below`. The stack is never formatted, since that reads source maps. */
export function framesAbove(below: (...args: never[]) => unknown, limit: number): Frame[] {
  const before = {
    prepareStackTrace: Reflect.get(Error, 'prepareStackTrace') as unknown,
    stackTraceLimit: Error.stackTraceLimit,
  };
  Object.assign(Error, {
    prepareStackTrace: (_: Error, sites: unknown) => sites,
    stackTraceLimit: limit,
  });
  const holder: { stack?: NodeJS.CallSite[] } = {};
  Error.captureStackTrace(holder, below);
  const { stack = [] } = holder;
  Object.assign(Error, before);
  return stack.map((site) => {
    const file = site.getFileName() ?? '';
    return {
      file: file.startsWith('file:') ? fileURLToPath(file) : file,
      name: site.getFunctionName() ?? '',
    };
  });
}

let ownFolder: string | undefined;

/** The package may be linked, and so lie outside `node_modules`. */
export function isSnappify(file: string): boolean {
  const here = (): Frame[] => framesAbove(framesAbove, 1);
  ownFolder ??= /^.*[\\/]dist[\\/]/.exec(here()[0]!.file)?.[0] ?? '\0';
  return file.startsWith(ownFolder);
}

export const isProjectCode = (file: string): boolean =>
  path.isAbsolute(file) && !/[\\/]node_modules[\\/]/.test(file) && !isSnappify(file);

export const isReact = (file: string): boolean =>
  /[\\/]node_modules[\\/]react(-dom|-test-renderer)?[\\/]/.test(file);

/** Whether the project's own code called React's hook, with no package between. */
export const isDirect = (frames: Frame[]): boolean =>
  isProjectCode(frames.find(({ file }) => file && !isReact(file) && !isSnappify(file))?.file ?? '');
