import fs from 'node:fs';
import path from 'node:path';
import { MARKED_SOURCES, READS } from '../messages.ts';

const LOADERS = /[\\/](jest-runtime|@jest[\\/]transform|(rolldown-)?vite[\\/]dist)[\\/]/;

const STDOUT = 1;

type Read = (file: unknown, options?: unknown) => unknown;

/** Any other reader, such as a plugin that rewrites sources, must get the file as it is. */
function isLoader(read: Read): boolean {
  const holder: { stack?: unknown } = {};
  Error.captureStackTrace(holder, read);
  return LOADERS.test(String(holder.stack).split('\n')[1] ?? '');
}

/** A cold transform cache can hold up a render for long, which must not pass for a hang. */
function signsOfLife(): () => void {
  const uptime = process.uptime.bind(process);
  let latest = 0;
  let reads = 0;
  return () => {
    Reflect.set(process, READS, ++reads);
    if (uptime() - latest < 1) return;
    latest = uptime();
    // Jest wraps `process.stdout`, and its reporter must not start in the middle of a `require`.
    // A write fails only where the pipe is full, which is a sign of life too, or nobody listens.
    fs.write(STDOUT, '\0', () => {});
  };
}

/**
 * Hands the runner's module loader the marked text of each source, which then goes through the
 * project's transforms like any other. No file changes, and no coverage package is needed.
 */
export function supplyMarkedSources(): void {
  const list = process.env[MARKED_SOURCES];
  if (list === undefined || !fs.existsSync(list)) return;
  const texts = new Map(
    Object.entries(JSON.parse(fs.readFileSync(list, 'utf8')) as Record<string, string>),
  );
  const showLife = signsOfLife();
  const intercept = (holder: object, name: string, deliver: (data: unknown) => unknown): void => {
    const original = Reflect.get(holder, name) as Read;
    const read: Read = (file, options) => {
      showLife();
      const text = typeof file === 'string' ? texts.get(path.normalize(file)) : undefined;
      if (text === undefined || !isLoader(read)) return original(file, options);
      return deliver(options === undefined ? Buffer.from(text) : text);
    };
    Reflect.set(holder, name, read);
  };
  intercept(fs, 'readFileSync', (data) => data);
  intercept(fs.promises, 'readFile', (data) => Promise.resolve(data));
}
