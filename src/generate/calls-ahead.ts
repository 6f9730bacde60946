import path from 'node:path';
import { SnappifyError } from '../model/errors.ts';
import type { CallsAnalysis } from '../model/requests.ts';
import { listCaseFiles } from '../store/case-file.ts';
import { readText } from '../store/read-text.ts';
import { Reader } from './reader.ts';

/** A run of one test file in a fresh checkout does not wait for more than these. */
const FIRST_BATCH = 100;
const NOTE = 'read-ahead';

function askAboutCalls(reader: Reader, test: string): CallsAnalysis {
  const answered = reader.ask('calls', test);
  const { calls, pool } = answered;
  const named = calls.flatMap(({ subject }) => subject ?? []);
  for (const { file } of named.length === calls.length && calls.length > 0
    ? named
    : [...named, ...pool])
    if (file !== test) reader.ask('components', file);
  return answered;
}

/**
 * Answers about a test's `snap` calls and their components. With an empty cache, as in CI, the other
 * tests are about to ask too, so this compiler answers for them, and none of them starts its own.
 */
export function readCallsAhead(reader: Reader, root: string, test: string): CallsAnalysis {
  const { cacheFiles, disk } = reader.cache;
  const done = cacheFiles.load<'some' | 'all'>(NOTE)?.head;
  const all = (done === 'all' ? [] : disk.listing().tests).filter(
    (file) =>
      file !== test &&
      /\b(snap|mount|fixture)\b[^]*["']snappify(\/mount)?["']/.test(
        readText(path.join(root, file)) ?? '',
      ),
  );
  const others = done ? all : all.slice(0, FIRST_BATCH);
  reader.expect([test, ...others, ...(others.length > 0 ? listCaseFiles(root) : [])]);
  const answered = askAboutCalls(reader, test);
  for (const other of others) {
    try {
      askAboutCalls(reader, other);
    } catch (error) {
      // That test meets the error itself when it asks.
      if (!(error instanceof SnappifyError)) throw error;
    }
  }
  if (done !== 'all') cacheFiles.save(NOTE, others.length === all.length ? 'all' : 'some');
  return answered;
}
