import { count, indent } from '../../model/support/text.ts';
import { DEEDS } from '../../review/edits.ts';
import type { Group } from '../../review/groups.ts';
import type { Review } from '../../review/review.ts';
import { section } from './write-summary.ts';

const MAX_LINES = 8;
const MAX_FORMS = 3;
const MAX_WIDTH = 110;
const MAX_NAMED = 5;
const MAX_FAILURES = 10;

function firstOf(items: string[], most: number): string[] {
  return items.length > most ? [...items.slice(0, most), `and ${items.length - most} more`] : items;
}

export function changeLines({ what, removed, added, others = [] }: Group): string[] {
  const side = (sign: string, parts: string[]): string[] =>
    firstOf(
      /^(markup|(new|lost) snapshot|class|request|navigation|callback|error|effect|untested condition)$/.test(
        what,
      ) || parts.length === 0
        ? parts
        : [parts.join(' ')],
      MAX_LINES,
    ).map((line) => `${sign} ${line.length > MAX_WIDTH ? `${line.slice(0, MAX_WIDTH)}...` : line}`);
  const forms = [{ removed, added }, ...others.slice(0, MAX_FORMS - 1)].map((form) => [
    ...side('-', form.removed),
    ...side('+', form.added),
  ]);
  const unshown = others.length + 1 - forms.length;
  return [
    ...forms.flatMap((lines, at) => (at > 0 ? ['or', ...lines] : lines)),
    ...(unshown > 0 ? [`and ${count(unshown, 'more form')}`] : []),
  ];
}

export const headingOf = ({ what, element }: Group): string =>
  `${what} ${['markup', 'error', 'untested condition', ...DEEDS].includes(what) ? 'in' : 'of'} ${element}`;

const extentOf = ({ what, snapshots, components }: Group): string =>
  what === 'untested condition'
    ? 'No case that was found takes it both ways'
    : `${count(snapshots, 'snapshot')} of ${count(components.length, 'component')}`;

const namesOf = ({ components }: Group): string =>
  firstOf(
    components.map(({ name, snapshots }) => `${name} (${snapshots})`),
    MAX_NAMED,
  ).join(', ');

export const describeGroup = (group: Group): string =>
  [
    `${group.id}  ${headingOf(group)}`,
    ...[
      ...changeLines(group),
      ...(group.cause ? [`Most likely from ${group.cause}`] : []),
      `${extentOf(group)}: ${namesOf(group)}`,
    ].map(indent),
  ].join('\n');

const failureLines = ({ failures }: Review): string[] =>
  firstOf(
    failures.map(({ test, title, message }) => {
      const gist = message.split('\n').find((line) => /\w/.test(line) && !line.includes('●')) ?? '';
      return `${test}${title ? `  ${title}` : ''}: ${gist.trim()}`;
    }),
    MAX_FAILURES,
  );

const totalsOf = ({ groups, accepted, failures, testFiles }: Review): string =>
  `${count(testFiles, 'test file')}: ${count(groups.length, 'change')} open${accepted.length > 0 ? `, ${accepted.length} accepted` : ''}${failures.length > 0 ? `, ${count(failures.length, 'other failure')}` : ''}.`;

const ERROR_NOTE = 'An error is accepted only by its id, which gives up the cases that throw it.';

export const summaryOf = (
  review: Review,
  { listsGroups = true, command = 'review' } = {},
): string =>
  [
    ...(listsGroups ? review.groups.map((group) => `${describeGroup(group)}\n`) : []),
    ...section('Failed for other reasons:', failureLines(review)),
    totalsOf(review),
    ...(review.groups.some(({ what }) => what === 'error') ? [ERROR_NOTE] : []),
    ...(review.groups[0]
      ? [`To accept one: npx --no-install snappify ${command} --accept=${review.groups[0].id}`]
      : []),
  ].join('\n');

/** A fence longer than any run of backticks in the text, so that the text stays text. */
const fenceFor = (text: string, least: number): string =>
  '`'.repeat(Math.max(least, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length + 1)));
export const code = (text: string): string =>
  `${fenceFor(text, 1)} ${text.replace(/[\r\n]+/g, ' ')} ${fenceFor(text, 1)}`;
export const block = (lines: string[], language = ''): string =>
  [fenceFor(lines.join(), 3) + language, ...lines, fenceFor(lines.join(), 3)].join('\n');

export const groupMarkdown = (group: Group): string =>
  [
    `### ${code(headingOf(group))}`,
    block(changeLines(group), 'diff'),
    `${extentOf(group)}: ${code(namesOf(group))}.${group.cause ? ` Most likely from ${code(group.cause)}.` : ''}`,
  ].join('\n\n');

export const markdownOf = (review: Review, command = 'review'): string[] => [
  '## Snapshot changes',
  totalsOf(review),
  ...review.groups.map(
    (group) =>
      `${groupMarkdown(group)}\n\nTo accept: ${code(`npx --no-install snappify ${command} --accept=${group.id}`)}`,
  ),
  ...(review.failures.length > 0
    ? [`### Failed for other reasons\n\n${block(failureLines(review))}`]
    : []),
];
