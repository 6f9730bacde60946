import path from 'node:path';
import naturalCompare from 'natural-compare';
import { Script } from 'node:vm';
import { SnappifyError } from '../model/errors.ts';
import { relativeTo } from '../model/support/paths.ts';
import { conflictLineIn } from '../model/support/text.ts';
import { readText } from './read-text.ts';
import { removeFile, writeFile } from './write-file.ts';

const TEMPLATE = String.raw`\x60((?:[^\x60\\]|\\[^])*)\x60`;
const SNAPSHOT = new RegExp(String.raw`^exports\[${TEMPLATE}\] = ${TEMPLATE};`, 'gm');

const unescape = (text: string): string => text.replace(/\\([^])/g, '$1');
const escape = (text: string): string => text.replace(/`|\\|\$\{/g, '\\$&');

/** A runner's file of snapshots, read without running it. */
export interface SnapshotFile {
  /** The comment by which the runner knows its version. */
  header: string;
  snapshots: Map<string, string>;
}

export function readSnapshots(file: string): SnapshotFile | undefined {
  const text = readText(file);
  return text === undefined ? undefined : parseSnapshots(text);
}

export function parseSnapshots(given: string): SnapshotFile {
  const text = given.replaceAll('\r\n', '\n');
  const entries = Array.from(
    text.matchAll(SNAPSHOT),
    ([, name, value]) => [unescape(name!), unescape(value!)] as const,
  );
  return { header: text.split('\n', 1)[0]!, snapshots: new Map(entries) };
}

/** A file that would hold none is removed. */
export function writeSnapshots(
  root: string,
  file: string,
  { header, snapshots }: SnapshotFile,
): void {
  if (snapshots.size === 0) return removeFile(root, file);
  // In the runners' own order, so that their next save moves nothing.
  const entries = [...snapshots]
    .sort(([a], [b]) => naturalCompare(a, b))
    .map(([name, value]) => `exports[\`${escape(name)}\`] = \`${escape(value)}\`;`);
  writeFile(path.dirname(file), file, `${[header, ...entries].join('\n\n')}\n`);
}

/** Jest joins the titles in a snapshot's name with a space, and Vitest with an arrow. */
export const withoutArrows = (name: string): string => name.replaceAll(' > ', ' ');

/** Where both runners keep a test's snapshots, unless their config says otherwise. */
export const snapshotPathOf = (test: string): string =>
  path.posix.join(path.posix.dirname(test), '__snapshots__', `${path.posix.basename(test)}.snap`);

/** A runner takes a file that it cannot read for an empty one, and would store over it. */
export function refuseDamagedSnapshots(root: string, file: string): void {
  const text = readText(file)?.replaceAll('\r\n', '\n');
  if (text === undefined) return;
  const line = conflictLineIn(text);
  if (line === undefined && parses(text)) return;
  throw new SnappifyError({
    file: relativeTo(root, file),
    line,
    cause: `This snapshot file ${line ? 'has merge conflict markers' : 'is damaged'}, so no test was run.`,
    remedy: line
      ? 'Take either side, or have both merged by: npx --no-install snappify update'
      : 'Restore it from version control, then run: npx --no-install snappify review',
  });
}

function parses(text: string): boolean {
  try {
    return Boolean(new Script(text));
  } catch {
    return false;
  }
}
