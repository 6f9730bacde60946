import { collect, type Collected } from '../generate/collect.ts';
import type { Sources } from '../generate/find-sources.ts';
import { followMoves } from '../generate/follow/follow-moves.ts';
import type { Job } from '../generate/job.ts';
import type { OutputFlags } from '../generate/write/output.ts';
import { reportOn, type FileReport, type Report } from '../generate/write/report.ts';
import { writeTests } from '../generate/write/write-tests.ts';
import type { Suite } from '../model/case.ts';
import type { Component } from '../model/component.ts';
import { describeFinding } from '../model/finding.ts';
import { count } from '../model/support/text.ts';
import { installCommand } from '../project/install-command.ts';
import { lackingForSteps } from '../project/missing.ts';
import { inRunnerProcesses, markedSources } from './probe/in-runner-processes.ts';
import { isTuned, tuneFile, type TunedFile } from './tune-file.ts';

/** Stores tuned cases for the components that have none yet, or with `refresh` for all. */
export async function tune(
  job: Job,
  sources: string[],
  flags: OutputFlags,
  isWanted = (_source: string, _component: Component): boolean => true,
) {
  const reports = new Map<string, TunedFile>();
  const items: { source: string; suites: Suite[]; collected: Collected }[] = [];
  const components: Component[] = [];
  let alreadyTuned = 0;
  // A file that cannot be read is left for the writing of tests to report.
  for (const source of sources) {
    await reportOn(source, async () => {
      const all = collect(job, source, flags);
      const collected = {
        ...all,
        suites: all.suites.filter(({ component }) => isWanted(source, component)),
      };
      const done = collected.suites.filter((suite) => isTuned(job, suite)).length;
      alreadyTuned += done;
      components.push(...all.suites.map(({ component }) => component));
      if (done < collected.suites.length)
        items.push({ source, suites: collected.suites, collected });
    });
  }
  await inRunnerProcesses(
    job,
    items,
    {
      verb: 'Tuning',
      marked: markedSources(
        job,
        items.map(({ source }) => source),
      ),
    },
    async (item, runner) => {
      const work = (report: FileReport): Promise<void> =>
        tuneFile({ job, runner, components }, report, item.collected);
      reports.set(item.source, await reportOn(item.source, work));
    },
  );

  return { reports, alreadyTuned };
}

export async function writeTunedTests(
  job: Job,
  sources: Sources,
  flags: OutputFlags,
): Promise<Report> {
  const moved = followMoves(job, sources.components);
  const { reports, alreadyTuned } = await tune(job, sources.components, flags);
  const skipped = `${count(alreadyTuned, 'component')} had been tuned before, and kept the same cases. --tune --refresh tunes afresh.`;
  // Tuning has done the choosing afresh, and stored the result.
  const report = await writeTests(job, sources, { ...flags, refresh: false });
  return {
    ...report,
    ...(moved.length > 0 && { moved }),
    notices: [
      ...report.notices,
      ...(alreadyTuned > 0 ? [skipped] : []),
      ...withoutStepsNotice(job),
    ],
    files: report.files.map((file) => {
      const {
        casesChanged = false,
        notices = [],
        error,
        seconds,
        unrendered = [],
        findings = [],
      } = reports.get(file.source) ?? {};
      return {
        ...file,
        components: file.components.map((each) =>
          unrendered.some(({ component }) => component === each.name)
            ? { ...each, standing: 'skipped' }
            : each,
        ),
        casesChanged: file.casesChanged || casesChanged,
        notices: [
          ...file.notices,
          ...notices,
          ...findings.map((finding) => `Finding at ${describeFinding(finding)}`),
        ],
        ...(seconds && { seconds }),
        ...(error !== undefined && { status: 'failed', error }),
      };
    }),
  };
}

export function withoutStepsNotice({ root, toolchain }: Job): string[] {
  const lacking = lackingForSteps(root, toolchain);
  return lacking.length > 0
    ? [
        `Interactions need Testing Library, so none were looked for. Run this, then tune again:\n  ${installCommand(
          root,
          lacking.map((name) => `${name}@latest`),
        )}`,
      ]
    : [];
}
