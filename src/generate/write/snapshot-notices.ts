import path from 'node:path';
import { readText } from '../../store/read-text.ts';
import { samenessNotice } from '../sameness.ts';
import type { FileReport } from './report.ts';
import { snapshotPathOf } from './test-path.ts';

const TEMPLATE = String.raw`\x60((?:[^\x60\\]|\\[^])*)\x60`;
const SNAPSHOT = new RegExp(String.raw`^exports\[${TEMPLATE}\] = ${TEMPLATE};`, 'gm');
const EMPTY = /^\s*(<DocumentFragment \/>|null|)\s*$/;

/** A runner's file of snapshots, read without running it. */
const snapshotsIn = (file: string): Map<string, string> =>
  new Map(
    Array.from((readText(file) ?? '').matchAll(SNAPSHOT), ([, name, text]) => [
      name!.replace(/\\([^])/g, '$1'),
      text!,
    ]),
  );

/** Names the components of a file whose stored snapshots check little. */
export function snapshotNotices(
  root: string,
  { output, components, notices }: FileReport,
): string[] {
  if (output === undefined) return [];
  const stored = snapshotsIn(path.resolve(root, snapshotPathOf(output)));
  return components.flatMap(({ name, cases }) => {
    // Jest joins titles with a space, and Vitest with an arrow.
    const texts = cases.flatMap(
      (title) => stored.get(`${name} ${title} 1`) ?? stored.get(`${name} > ${title} 1`) ?? [],
    );
    const isTold = notices.some((notice) => notice.startsWith(`${name}: its snapshots are all`));
    if (isTold || texts.length < cases.length || texts.length === 0) return [];
    const isEmpty = texts.every((text) => EMPTY.test(text));
    const isAlike = texts.length > 1 && new Set(texts).size === 1;
    return isEmpty || isAlike
      ? `${name}: ${samenessNotice(isEmpty ? 'empty' : 'alike', texts[0]!)}`
      : [];
  });
}
