import { Worker } from 'node:worker_threads';
import { messageOf, SnappifyError } from '../../model/errors.ts';
import { builtFile } from '../../project/built-file.ts';
import type { FormatReply, FormatRequest } from './format-worker.ts';

export interface Formatter {
  /** Formats text as the user's Prettier settings ask for that path, and stamps it if it is `written`. */
  format(text: string, absolutePath: string, written?: FormatRequest['written']): Promise<string>;
  close(): Promise<void>;
}

/** Prettier on a thread of its own, which loads and works while this one waits for the compiler. */
export function createFormatter(root: string, onNotice?: (notice: string) => void): Formatter {
  const worker = new Worker(builtFile('esm/generate/write/format-worker.js'), { workerData: root });
  // The worker answers in the order of the requests.
  const waiting: ((reply: FormatReply) => void)[] = [];
  const noticed = new Set<string>();
  let failure: FormatReply | undefined;

  const stop = (error: string): void => {
    failure ??= { error, notices: [] };
    for (const settle of waiting.splice(0)) settle(failure);
  };
  worker.on('error', (error) => stop(messageOf(error)));
  worker.on('exit', () => stop('its thread has ended'));
  worker.on('message', (reply: FormatReply) => {
    waiting.shift()?.(reply);
    if (waiting.length === 0) worker.unref();
  });
  worker.unref();

  const ask = (request: FormatRequest): Promise<FormatReply> =>
    new Promise((resolve) => {
      if (failure) return resolve(failure);
      waiting.push(resolve);
      worker.ref();
      worker.postMessage(request);
    });

  return {
    async format(text, absolutePath, written) {
      const reply = await ask({ text, file: absolutePath, written });
      for (const notice of reply.notices) {
        if (!noticed.has(notice)) onNotice?.(notice);
        noticed.add(notice);
      }
      if ('text' in reply) return reply.text;
      throw new SnappifyError({
        file: absolutePath,
        cause: `Prettier could not format it: ${reply.error}`,
        remedy: "Check the project's Prettier settings, then run again.",
      });
    },
    async close() {
      // A late reply must not let the process end before the thread has.
      worker.removeAllListeners('message');
      await worker.terminate();
    },
  };
}
