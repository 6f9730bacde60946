import type { Diff, Place } from '../../diff/result.ts';
import { count } from '../../model/support/text.ts';
import { block, code, describeGroup, groupMarkdown } from './review-summary.ts';
import { section } from './write-summary.ts';

const nameOf = ({ source, component }: Place): string =>
  component ? `${source}  ${component}` : source;

/** `3-5, 9` */
function rangesOf(lines: number[]): string {
  const starts = lines.filter((line) => !lines.includes(line - 1));
  const ends = lines.filter((line) => !lines.includes(line + 1));
  return starts
    .map((start, at) => (start === ends[at] ? start : `${start}-${ends[at]}`))
    .join(', ');
}

const listsOf = (diff: Diff): [heading: string, lines: string[]][] => [
  ['New components:', diff.added.map(nameOf)],
  ['Removed components:', diff.removed.map(nameOf)],
  ['Moved or renamed:', diff.moved.map(({ from, to }) => `${nameOf(from)} -> ${nameOf(to)}`)],
  ['New states:', diff.newStates.map((place) => `${nameOf(place)}: ${place.titles.join('; ')}`)],
  [
    'Not compared, so these may have changed:',
    diff.unknown.map((place) => `${nameOf(place)}: ${place.reason}`),
  ],
  [
    'Changed lines that no case reached:',
    diff.unreached.map(({ file, lines }) => `${file}:${rangesOf(lines)}`),
  ],
  ['Notices:', diff.notices],
];

const totalsOf = (
  { base, compared, groups }: Diff,
  quoted = (text: string): string => text,
): string =>
  `${count(compared, 'component')} compared with ${quoted(base.ref)} (${base.commit.slice(0, 7)}): ${count(groups.length, 'change')}.`;

export const diffText = (diff: Diff): string =>
  [
    ...diff.groups.map((group) => `${describeGroup(group)}\n`),
    ...listsOf(diff).flatMap(([heading, lines]) => section(heading, lines)),
    totalsOf(diff),
  ].join('\n');

export const diffMarkdown = (diff: Diff): string[] => [
  '## What changed in the interface',
  totalsOf(diff, code),
  ...diff.groups.map(groupMarkdown),
  ...listsOf(diff).flatMap(([heading, lines]) =>
    lines.length > 0 ? [`### ${heading.slice(0, -1)}\n\n${block(lines)}`] : [],
  ),
];
