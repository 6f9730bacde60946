import { isStale, type FileReport, type Report } from '../../generate/write/report.ts';
import { describeGap } from '../../model/learned.ts';
import { count, indent } from '../../model/support/text.ts';
import { printable } from './terminal-text.ts';

const KEPT: Partial<Record<FileReport['status'], string>> = {
  edited: 'was edited by hand. --force replaces it',
  foreign: 'was not written by Snappify. Move it, or pick another name with --suffix',
};

export const section = (heading: string, lines: string[]): string[] =>
  lines.length === 0 ? [] : [heading, ...[...new Set(lines)].map(indent), ''];

/** What was written, kept and left out, and why. `noun` is what the written files are. */
export function summaryOf(
  { files, removed, moved = [], notices, missing, gaps = [] }: Report,
  { check = false, noun = 'test file' } = {},
): string {
  const withStatus = (...statuses: FileReport['status'][]): FileReport[] =>
    files.filter(({ status }) => statuses.includes(status));
  const written = withStatus('created', 'updated');
  const [failed, kept, empty] = [
    withStatus('failed'),
    withStatus('edited', 'foreign'),
    withStatus('empty'),
  ];
  const components = withStatus('created', 'updated', 'unchanged').flatMap(
    (file) => file.components,
  );
  const casesIn = (list: FileReport['components']): number =>
    list.reduce((sum, { cases }) => sum + cases.length, 0);
  const interactions = components.flatMap((component) => component.interactions ?? []).length;
  const totals = [
    `${count(written.length, noun)} ${check ? 'out of date' : 'written'}`,
    `${withStatus('unchanged').length} unchanged`,
    ...Object.entries({
      'edited by hand': withStatus('edited'),
      'not written by Snappify': withStatus('foreign'),
      removed,
      'without a component': empty,
      failed,
    }).flatMap(([label, { length }]) => (length > 0 ? [`${length} ${label}`] : [])),
  ];
  const stale = [
    ...files.filter(isStale).map(({ source, output }) => output ?? source),
    ...removed,
  ];
  const lines = [
    ...(check
      ? section('Out of date; run the same command without --check:', stale)
      : [
          ...section(
            'Written:',
            written.map(
              (file) =>
                `${file.output}${file.components.length > 0 ? `  (${count(casesIn(file.components), 'case')})` : ''}`,
            ),
          ),
          ...section('Removed, since the source is gone:', removed),
        ]),
    ...section(
      check
        ? 'Moved or renamed; their baselines have yet to follow:'
        : 'Moved or renamed, with their baselines:',
      moved.map(({ from, to }) => `${from} -> ${to}`),
    ),
    ...section(
      'Kept as it is:',
      kept.map(({ output, status }) => `${output} ${KEPT[status]}.`),
    ),
    ...section('Left out:', [
      ...empty
        .filter(({ leftOut }) => leftOut.length === 0)
        .map(({ source }) => `${source}: it defines and exports no component`),
      ...files.flatMap(({ source, leftOut }) =>
        leftOut.map(({ name, reason }) => `${source}: ${name}, ${reason}`),
      ),
    ]),
    ...section('Notices:', [
      ...files.flatMap((file) => file.notices.map((notice) => `${file.source}: ${notice}`)),
      ...notices.filter((notice) => !gaps.includes(notice)),
    ]),
    ...section('Not guarded, or left over:', gaps),
    ...(files.some(({ seconds }) => seconds) ? standingLines(files) : []),
    ...section(
      'Failed:',
      failed.map(({ error }) => error!),
    ),
    ...section(
      'To run the tests, first install:',
      missing.map(({ what, command }) => `${what}:\n  ${command}`),
    ),
    ...timeLines(
      'Tuning',
      files.flatMap(({ seconds = {} }) => Object.entries(seconds)),
    ),
    `${count(components.length, 'component')}, ${count(casesIn(components), 'case')}${interactions > 0 ? `, ${count(interactions, 'interaction')}` : ''}: ${totals.join(', ')}.`,
  ];
  return printable(lines.join('\n'));
}

const WAY_IN = `To give one what it waits for, put its line under "components" in snappify.config.tsx, import { answer } from 'snappify' there, fill in the value, and run with --tune --refresh.`;

export const partlySection = (gaps: string[]): string[] =>
  section(
    'Partly guarded. Their tests pass, but do not draw their real content:',
    gaps.length > 0 ? [...gaps, WAY_IN] : [],
  );

function standingLines(files: FileReport[]): string[] {
  const all = files.flatMap(({ source, components }) =>
    components.map((each) => ({ ...each, source })),
  );
  const [guarded, partly, skipped] = ['guarded', 'partly guarded', 'skipped'].map((wanted) =>
    all.filter(({ standing }) => standing === wanted),
  );
  return [
    ...partlySection(
      partly!.map(({ source, name, content }) => describeGap(source, name, content!)),
    ),
    `Content: ${guarded!.length} guarded, ${partly!.length} partly guarded, ${skipped!.length} skipped.`,
  ];
}

const SLOWEST = 3;

/** The time for each component, and which took the longest. */
export function timeLines(
  verb: string,
  byComponent: [name: string, seconds: number][],
  total?: number,
): string[] {
  if (byComponent.length === 0) return [];
  const all = total ?? byComponent.reduce((sum, [, seconds]) => sum + seconds, 0);
  const slowest = byComponent.toSorted(([, a], [, b]) => b - a).slice(0, SLOWEST);
  const named = slowest.map(([name, seconds]) => `${name} ${seconds.toFixed(1)} s`).join(', ');
  return [
    `${verb} took ${(all / byComponent.length).toFixed(1)} s a component. The slowest to tune: ${named}.`,
  ];
}
