import { indent } from '../../model/support/text.ts';
import {
  faultsOf,
  groupBy,
  needsApproval,
  tallyOf,
  type Outcome,
  type Result,
} from '../../visual/outcome.ts';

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

/** Pictures from another system would all differ, so they get one explanation instead. */
export function otherSystemNotice({ results, system }: Outcome): string[] {
  const others = [...new Set(results.flatMap(({ approvedOn = [] }) => approvedOn))].sort();
  if (others.length === 0) return [];
  return [
    `There are baselines from ${others.join(' and ')}, but this is ${system}, which draws differently, so they were not compared. Run there, or approve a set for ${system} too.`,
  ];
}

export function summaryOf(
  outcome: Outcome,
  run: { update: boolean; leftOut: string[]; approveAll: string; reportPath: string },
): string {
  const { results, failures, obsolete, notices } = outcome;
  const having = (status: string) => results.filter((result) => result.status === status);
  const distinct = (pick: (result: Result) => string[]) => [...new Set(results.flatMap(pick))];
  const failedFiles = failures.length > 0 ? ` Files that gave none: ${failures.length}.` : '';
  const ending = [
    `Pictures: ${tallyOf(results)}.${failedFiles}`,
    ...(results.some(needsApproval) ? [`To approve: ${run.approveAll}`] : []),
    `Report: ${run.reportPath}`,
  ];
  return [
    ...list(
      'Changed:',
      having('changed').map((result) => `${label(result)}: ${result.change}`),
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
    ...list('Left out:', run.leftOut),
    ...notices,
    ending.join('\n'),
  ].join('\n\n');
}
