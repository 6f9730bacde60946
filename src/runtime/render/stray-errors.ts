import { hasDocument, realProcess } from './host.ts';
import type { Patches } from './patches.ts';

/** React 18 shows the window every error first, also one that a boundary goes on to handle. */
function isReactsPreview(): boolean {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 30;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = limit;
  return stack.includes('invokeGuardedCallbackDev');
}

/** Reports what is thrown where no caller can catch it: in listeners and in async effects. */
export function catchStrayErrors(patches: Patches, report: (error: unknown) => void): void {
  const runners = realProcess.rawListeners('unhandledRejection') as (() => void)[];
  realProcess.removeAllListeners('unhandledRejection').on('unhandledRejection', report);
  patches.onRestore(() => {
    realProcess.off('unhandledRejection', report);
    for (const listener of runners) realProcess.on('unhandledRejection', listener);
  });
  if (!hasDocument()) return;
  const onError = (event: ErrorEvent): void => {
    event.preventDefault();
    if (!isReactsPreview()) report(event.error ?? new Error(event.message));
  };
  window.addEventListener('error', onError);
  patches.onRestore(() => window.removeEventListener('error', onError));
}
