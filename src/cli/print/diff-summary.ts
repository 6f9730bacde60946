import type { Diff, Place } from '../../diff/result.ts';
import { describeFinding } from '../../model/finding.ts';
import { groupBy } from '../../model/support/group-by.ts';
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

const pictureLines = ({ pictures }: Diff): string[] =>
  groupBy(pictures?.changed ?? [], nameOf).map((own) => {
    const [first, ...rest] = new Set(own.map(({ title }) => title));
    return `${nameOf(own[0]!)}: ${first}${rest.length > 0 ? `, and ${count(rest.length, 'other state')}` : ''}`;
  });

const listsOf = (diff: Diff): [heading: string, lines: string[]][] => [
  ['New components:', diff.added.map(nameOf)],
  ['Removed components:', diff.removed.map(nameOf)],
  ['Moved or renamed:', diff.moved.map(({ from, to }) => `${nameOf(from)} -> ${nameOf(to)}`)],
  ['New states:', diff.newStates.map((place) => `${nameOf(place)}: ${place.titles.join('; ')}`)],
  [
    'Calls that differ, whose effect no output shows:',
    diff.calls.map(
      ({ file, line, call, isRemoved }) => `${isRemoved ? '-' : '+'} ${call}  ${file}:${line}`,
    ),
  ],
  ['Likely bugs that are new:', diff.findings.map(describeFinding)],
  ['Pictures that differ:', pictureLines(diff)],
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

/** Whoever reads only this line must not take silence for proof. */
function totalsOf(diff: Diff, quoted = (text: string): string => text): string {
  const { base, compared, groups, calls, pictures, unknown, unreached } = diff;
  const lines = unreached.flatMap((file) => file.lines).length;
  const parts = [
    count(groups.length, 'change'),
    calls.length > 0 && count(calls.length, 'differing call'),
    pictures &&
      `${pictures.changed.length} of ${count(pictures.changed.length + pictures.same, 'picture')} changed`,
    unknown.length > 0 && `${unknown.length} not compared`,
    lines > 0 && `${count(lines, 'changed line')} not reached`,
  ];
  return `${count(compared, 'component')} compared with ${quoted(base.ref)} (${base.commit.slice(0, 7)}): ${parts.filter(Boolean).join(', ')}.`;
}

export const diffText = (diff: Diff): string =>
  [
    ...diff.groups.map((group) => `${describeGroup(group)}\n`),
    ...listsOf(diff).flatMap(([heading, lines]) => section(heading, lines)),
    totalsOf(diff),
    ...(diff.pictures ? [`Report: ${diff.pictures.report}`] : []),
  ].join('\n');

export const diffMarkdown = (diff: Diff): string[] => [
  '## What changed in the interface',
  totalsOf(diff, code),
  ...diff.groups.map(groupMarkdown),
  ...listsOf(diff).flatMap(([heading, lines]) =>
    lines.length > 0 ? [`### ${heading.slice(0, -1)}\n\n${block(lines)}`] : [],
  ),
];
