import type { Component } from '../../model/component.ts';
import type { KeptCases } from '../../model/case.ts';
import type { Finding } from '../../model/finding.ts';
import type { OwnMarks } from '../learn/content.ts';
import { briefly, printExample } from '../print-example.ts';
import type { FailedCase } from '../search/findings.ts';
import type { Renders } from '../search/trials.ts';
import type { Tuned } from '../search/tune-cases.ts';
import type { Callers } from './callers.ts';
import { isOwnCrash } from './crashes.ts';
import { silentFailureIn } from './failed-requests.ts';

export interface Inquiry {
  source: string;
  marks: OwnMarks;
  render: Renders;
  callersOf: () => Callers;
}

/** The likely bugs that tuning came upon, and its other failures, which come of what Snappify made up. */
export async function findingsOf(
  component: Component,
  { kept, failures, nameless = [] }: Tuned & { kept: KeptCases },
  { source, marks, render, callersOf }: Inquiry,
): Promise<{ findings: Finding[]; limits: FailedCase[] }> {
  const usual = kept.cases[0]!;
  const crashes = failures.filter((failure) => isOwnCrash(component, failure, usual, callersOf));
  const silent = await silentFailureIn(component, usual, marks, render);
  const faults = [
    ...crashes.map(({ example, cause, thrownAt }) => ({
      at: thrownAt!,
      example: printExample(component, example),
      cause: `It throws: ${briefly(cause)}`,
    })),
    ...(silent ? [silent] : []).map(({ example, line, cause }) => ({
      at: `${source}:${line}`,
      example: printExample(component, example),
      cause,
    })),
    ...nameless.flatMap((id) => {
      const { line, iconControl } = marks.get(id) ?? {};
      const cause = 'This control has no accessible name. Give it an aria-label.';
      return iconControl ? [{ at: `${source}:${line}`, example: `<${iconControl}>`, cause }] : [];
    }),
  ];
  return {
    findings: faults.map((fault) => ({ source, component: component.name, ...fault })),
    limits: failures.filter((failure) => !crashes.includes(failure)),
  };
}
