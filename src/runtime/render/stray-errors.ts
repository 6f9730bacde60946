import { node } from '../node.ts';
import { hasDocument } from './host.ts';
import type { Patches } from './patches.ts';

/** React 18 shows the window every error first, also one that a boundary goes on to handle. */
function isReactsPreview(): boolean {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 30;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = limit;
  return /invokeGuardedCallback(Dev|Impl)/.test(stack);
}

function catchRejections(
  real: NodeJS.Process,
  patches: Patches,
  report: (error: unknown) => void,
): void {
  const runners = real.rawListeners('unhandledRejection') as (() => void)[];
  real.removeAllListeners('unhandledRejection').on('unhandledRejection', report);
  patches.onRestore(() => {
    real.off('unhandledRejection', report);
    for (const listener of runners) real.on('unhandledRejection', listener);
  });
}

/** Reports what is thrown where no caller can catch it: in listeners and in async effects. */
export function catchStrayErrors(patches: Patches, report: (error: unknown) => void): void {
  if (node) catchRejections(node.process, patches, report);
  if (!hasDocument()) return;
  const onError = (event: ErrorEvent): void => {
    event.preventDefault();
    if (!isReactsPreview()) report(event.error ?? new Error(event.message));
  };
  const onRejection = (event: PromiseRejectionEvent): void => report(event.reason);
  window.addEventListener('error', onError);
  window.addEventListener('unhandledrejection', onRejection);
  patches.onRestore(() => {
    window.removeEventListener('error', onError);
    window.removeEventListener('unhandledrejection', onRejection);
  });
}
