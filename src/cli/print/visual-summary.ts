import { groupBy } from '../../model/support/group-by.ts';
import { indent } from '../../model/support/text.ts';
import {
  faultsOf,
  needsApproval,
  tallyOf,
  type PictureResults,
  type Result,
} from '../../visual/results.ts';

const MAX_LISTED = 20;

const WHEN_THROWN = `A case that throws mostly lacks a provider or needs other props. In snappify.config.tsx:
  wrapper: ({ children }) => <Providers>{children}</Providers>
  components: { Name: { props: { /* name: value */ } } }`;

function list(heading: string, items: string[]): string[] {
  if (items.length === 0) return [];
  const more = items.length > MAX_LISTED ? [`and ${items.length - MAX_LISTED} more`] : [];
  return [[heading, ...[...items.slice(0, MAX_LISTED), ...more].map(indent)].join('\n')];
}

const label = ({ source, component, title, variant }: Result): string =>
  `${source}  ${component}, case "${title}", ${variant}`;

/** Cases of one component that fail alike are told once. */
const faultsAmong = (failed: Result[]): string[] =>
  groupBy(failed, (each) => [each.source, each.component, ...faultsOf(each)].join()).map(
    ([first, ...alike]) =>
      `${label(first!)}${alike.length > 0 ? `, and ${alike.length} more` : ''}\n${indent(faultsOf(first!).join('\n'))}`,
  );

export function summaryOf(
  outcome: PictureResults & { leftOut: string[]; report: string },
  run: { update?: boolean; approveAll: string },
): string {
  const { results, failures, obsolete, notices } = outcome;
  const having = (status: string) => results.filter((result) => result.status === status);
  const distinct = (pick: (result: Result) => string[]) => [...new Set(results.flatMap(pick))];
  const failedFiles = failures.length > 0 ? ` Files that gave none: ${failures.length}.` : '';
  const ending = [
    `Pictures: ${tallyOf(results)}.${failedFiles}`,
    ...(results.some(needsApproval) ? [`To approve: ${run.approveAll}`] : []),
    `Report: ${outcome.report}`,
  ];
  return [
    ...list(
      'Changed:',
      having('changed').map(
        (result) =>
          `${label(result)}: ${result.change}${result.cause ? `, most likely from ${result.cause}` : ''}`,
      ),
    ),
    ...list('Failed:', [
      ...failures.map(({ source, message }) => `${source}\n${indent(message)}`),
      ...faultsAmong(having('failed')),
    ]),
    ...(results.some(({ error }) => error?.startsWith('It threw')) ? [WHEN_THROWN] : []),
    ...list(
      'No baseline yet:',
      having('missing')
        .filter(({ approvedOn }) => !approvedOn?.length)
        .map(label),
    ),
    ...list(
      'Requests blocked (answer them with visual.replies):',
      distinct(({ blocked }) => blocked),
    ),
    ...list(
      'Not found (supply them with visual.serve or visual.replies):',
      distinct(({ notFound }) => notFound),
    ),
    ...list(
      'Notes:',
      distinct(({ source, component, notes }) =>
        notes.map((note) => `${source}  ${component}: ${note}`),
      ),
    ),
    ...list(
      run.update
        ? 'Removed, since their case is gone:'
        : 'Baselines whose case is gone (--update removes them):',
      obsolete,
    ),
    ...list('Left out:', outcome.leftOut),
    ...notices,
    ending.join('\n'),
  ].join('\n\n');
}
