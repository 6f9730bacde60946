import { fork, type ChildProcess } from 'node:child_process';
import { runInThisContext } from 'node:vm';
import { SnappifyError } from '../../model/errors.ts';
import { browserProcessPath } from './browser-process-path.cjs';
import type {
  FromBrowserProcess,
  PageRequest,
  Picture,
  PictureRequest,
  Verdict,
} from './messages.ts';

interface Shared {
  child?: ChildProcess;
  /** Ends when the last order does. */
  queue: Promise<unknown>;
}

// On the real global object, so that the test files of one Jest worker share a browser.
const outside = runInThisContext('globalThis') as Record<symbol, Shared>;
const shared = (outside[Symbol.for('snappify.browserProcess')] ??= { queue: Promise.resolve() });

type Decide = (request: PageRequest) => Promise<Verdict>;

function exchange(order: PictureRequest, decide: Decide): Promise<Picture> {
  if (!shared.child?.connected) {
    shared.child = fork(browserProcessPath, {
      execArgv: [],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
  }
  const { child } = shared;
  child.ref();
  child.channel?.ref();
  return new Promise<Picture>((resolve, reject) => {
    let interceptFailure: { error: unknown } | undefined;
    const answer = async (request: PageRequest) => {
      const verdict = await decide(request).catch((error: unknown): Verdict => {
        interceptFailure ??= { error };
        return { action: 'abort' };
      });
      child.send({ kind: 'verdict', id: request.id, verdict }, () => {});
    };
    child.on('message', (message: FromBrowserProcess) => {
      if (message.kind === 'request') void answer(message);
      else if (interceptFailure) reject(interceptFailure.error);
      else if (message.kind === 'picture') resolve(message);
      else reject(new Error(message.message));
    });
    child.on('error', reject);
    child.on('exit', (code, signal) => {
      const cause = `The process that takes pictures ended (${signal ?? `exit code ${code}`}).`;
      reject(new SnappifyError({ cause, remedy: 'Its own output, if any, is above.' }));
    });
    child.send(order);
  }).finally(() => {
    for (const event of ['message', 'error', 'exit']) child.removeAllListeners(event);
    // While idle it does not hold the test's process open, and it ends when that does.
    child.unref();
    child.channel?.unref();
  });
}

/** Has the browser process take one picture, after those requested before. */
export function requestPicture(order: PictureRequest, decide: Decide): Promise<Picture> {
  const picture = shared.queue.then(() => exchange(order, decide));
  shared.queue = Promise.allSettled([picture]);
  return picture;
}
