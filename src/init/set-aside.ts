import { dropCases } from '../fixtures/cases/drop-cases.ts';
import { collect } from '../generate/collect.ts';
import type { Job } from '../generate/job.ts';
import { exportKeyOf } from '../model/component.ts';
import { firstLineOf } from '../model/errors.ts';
import { writeCaseFile } from '../store/case-file.ts';
import { explainFailure } from './explain-failure.ts';
import type { Failure } from './failures.ts';

export interface Skipped {
  source: string;
  component: string;
  reason: string;
  remedy: string;
}

/** Drops a source's failing cases, and names the components that have none left. `isLast` drops none. */
export function setAside(
  job: Job,
  source: string,
  failures: Failure[],
  isLast: boolean,
): { skipped: Skipped[]; notices: string[]; dropsTuned: boolean } {
  const { suites, caseFile } = collect(job, source);
  const [skipped, notices]: [Skipped[], string[]] = [[], []];
  let dropsTuned = false;
  const isNamed = ({ component }: Failure): boolean =>
    suites.some((suite) => suite.component.name === component);
  for (const { component, kept } of suites) {
    const { name } = component;
    const own = failures.filter((failure) => failure.component === name || !isNamed(failure));
    if (own.length === 0) continue;
    dropsTuned ||= kept.tuning !== undefined;
    const titles = own.map(({ title }) => title ?? '');
    const isOfCases = titles.every((title) =>
      [...(isLast ? [] : kept.cases), ...(kept.interactions ?? [])].some(
        (entry) => entry.title === title,
      ),
    );
    const rest = isOfCases ? dropCases(component, kept, titles) : undefined;
    if (!rest) {
      skipped.push({ source, component: name, ...explainFailure(job.root, own[0]!) });
      // Its cases never passed, so it starts afresh once it is taken off the list.
      delete caseFile[exportKeyOf(component)];
      continue;
    }
    caseFile[exportKeyOf(component)] = rest;
    notices.push(
      ...own.map((failure) => {
        const { reason, remedy } = explainFailure(job.root, failure);
        const detail = failure.difference ? ` ${firstLineOf(remedy)}` : '';
        return `${name}: the case "${failure.title}" did not hold as a test, and is left out. ${reason}${detail}`;
      }),
    );
  }
  writeCaseFile(job.root, source, caseFile);
  return { skipped, notices, dropsTuned };
}
