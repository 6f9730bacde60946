import { fitProps } from '../fixtures/cases/keep-cases.ts';
import { fitSurroundings } from '../fixtures/cases/keep-surroundings.ts';
import { withRenamedProps } from '../fixtures/cases/renamed-props.ts';
import { withLearned } from '../fixtures/cases/with-learned.ts';
import { collect, type Collected, type CollectedSuite } from '../generate/collect.ts';
import { matchMoves } from '../generate/follow/match-moves.ts';
import type { Job } from '../generate/job.ts';
import type { Case, KeptCases } from '../model/case.ts';
import { exportKeyOf } from '../model/component.ts';
import { SnappifyError, UsageError } from '../model/errors.ts';
import type { Outcome } from '../tune/messages.ts';
import { inRunnerProcesses } from '../tune/probe/in-runner-processes.ts';
import type { MarkedSource } from '../tune/probe/mark-source.ts';
import { RunnerProcess } from '../tune/probe/runner-process.ts';
import { isTuned } from '../tune/tune-file.ts';
import { tuneSuite } from '../tune/tune-suite.ts';

/** One component of one side. */
export interface Subject {
  source: string;
  collected: Collected;
  suite: CollectedSuite;
}

/** The project at one commit, and the components of it that the change can reach. */
export class Side {
  readonly subjects: Subject[] = [];
  /** The files that could not be read, each with the reason. */
  readonly unread = new Map<string, string>();
  /** By file, the marks that some compared case reached. */
  readonly reached = new Map<string, Set<number>>();

  constructor(
    readonly job: Job,
    sources: string[],
    isFresh: (source: string) => boolean,
  ) {
    job.reader.expect(sources);
    for (const source of sources) {
      try {
        const collected = collect(job, source, { refresh: isFresh(source) });
        this.subjects.push(...collected.suites.map((suite) => ({ source, collected, suite })));
      } catch (error) {
        if (!(error instanceof SnappifyError) || error instanceof UsageError) throw error;
        this.unread.set(source, error.message.split('\n')[0]!);
      }
    }
    job.reader.close();
  }

  /** Gives `work` one runner for all subjects. Without any subject it gets none. */
  async withRunner(
    marked: Map<string, MarkedSource>,
    work: (runner?: RunnerProcess) => Promise<void>,
  ): Promise<void> {
    const [first] = this.subjects;
    if (!first) return work();
    const item = { source: first.source, suites: this.subjects.map(({ suite }) => suite) };
    await inRunnerProcesses(this.job, [item], { verb: 'Comparing', marked }, (_, runner) =>
      work(runner),
    );
  }

  /** Finds cases and steps for the subjects in these files that have none from tuning. */
  async tune(runner: RunnerProcess | undefined, sources: string[]): Promise<void> {
    const components = this.subjects.map(({ suite }) => suite.component);
    for (const { source, collected, suite } of this.subjects) {
      if (!sources.includes(source) || isTuned(this.job, suite)) continue;
      const { kept } = await tuneSuite(
        { job: this.job, runner: runner!, components },
        collected,
        suite,
      );
      if (kept) suite.kept = kept;
    }
  }

  /** Cases of either side, as they fit this one's component, and a function that draws one of them. */
  drawing(
    runner: RunnerProcess,
    { source, suite }: Subject,
    kept: KeptCases,
  ): { cases: Case[]; draw: (entry: Case) => Promise<Outcome> } {
    const component = withLearned(suite.component, kept);
    const renamed = withRenamedProps(component, kept);
    const all = [
      ...renamed.cases,
      ...(renamed.interactions ?? []).map((entry) => ({ ...entry, isInteraction: true as const })),
    ];
    const declined = kept.tuning?.declined ?? [];
    const render = runner.rendersOf(source, { ...suite, component, switches: kept.switches });
    return {
      cases: all.map((entry) => ({
        ...entry,
        props: fitProps(component, entry.props).props,
        surroundings: fitSurroundings(component, entry.surroundings, declined),
      })),
      draw: async (entry) => {
        const outcome = await render(entry, { prints: 'markup' });
        for (const [file, ids] of Object.entries(outcome.reached ?? {}))
          this.reached.set(file, new Set([...(this.reached.get(file) ?? []), ...ids]));
        return outcome;
      },
    };
  }
}

/** Each component with its old self, also where it has moved. */
export function paired(base: Side, head: Side): [old: Subject, now: Subject][] {
  const keyOfSubject = ({ source, suite }: Subject): string =>
    `${source}#${exportKeyOf(suite.component)}`;
  const pairs = head.subjects.flatMap((now): [Subject, Subject][] => {
    const old = base.subjects.find((each) => keyOfSubject(each) === keyOfSubject(now));
    return old ? [[old, now]] : [];
  });
  const isLeft = (subject: Subject): boolean => !pairs.flat().includes(subject);
  const [gone, added] = [base.subjects.filter(isLeft), head.subjects.filter(isLeft)];
  const lost = gone.map(({ source, suite: { component, kept } }) => ({
    source,
    key: exportKeyOf(component),
    name: component.name,
    kept,
  }));
  const gained = added.map(({ source, suite: { component } }) => ({ source, component }));
  return [
    ...pairs,
    ...matchMoves(lost, gained).map(([from, to]): [Subject, Subject] => [
      gone[lost.indexOf(from)]!,
      added[gained.indexOf(to)]!,
    ]),
  ];
}
