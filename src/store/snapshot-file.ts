import path from 'node:path';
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
  const text = readText(file)?.replaceAll('\r\n', '\n');
  if (text === undefined) return undefined;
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
  const entries = [...snapshots].map(
    ([name, value]) => `exports[\`${escape(name)}\`] = \`${escape(value)}\`;`,
  );
  writeFile(path.dirname(file), file, `${[header, ...entries].join('\n\n')}\n`);
}

/** Jest joins the titles in a snapshot's name with a space, and Vitest with an arrow. */
export const withoutArrows = (name: string): string => name.replaceAll(' > ', ' ');
