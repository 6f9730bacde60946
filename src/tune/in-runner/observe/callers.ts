import { fileOfId, isOwnFile, isProjectFile } from '../../../runtime/seams/loading/code-origin.ts';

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
      file: file && fileOfId(file),
      name: site.getFunctionName() ?? '',
    };
  });
}

/** A framework may bring a React of its own. */
export const isReact = (file: string): boolean =>
  /[\\/]node_modules([\\/].*[\\/]compiled)?[\\/]react(-dom|-test-renderer)?[\\/]/.test(file);

/** Whether the project's own code called React's hook, with no package between. */
export const isDirect = (frames: Frame[]): boolean =>
  isProjectFile(frames.find(({ file }) => file && !isReact(file) && !isOwnFile(file))?.file ?? '');
