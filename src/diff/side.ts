import path from 'node:path';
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
import type { Finding } from '../model/finding.ts';
import { readText } from '../store/read-text.ts';
import { markIdOf, type Outcome } from '../tune/messages.ts';
import { inRunnerProcesses } from '../tune/probe/in-runner-processes.ts';
import type { MarkedSource } from '../tune/probe/mark-source.ts';
import { RunnerProcess } from '../tune/probe/runner-process.ts';
import type { Renders } from '../tune/search/trials.ts';
import { inquire, isTuned } from '../tune/tune-file.ts';
import { ownMarksOf, takesSteps, tuneSuite } from '../tune/tune-suite.ts';
import { furtherSteps } from './further-steps.ts';
import { instrument, type Watched } from './instrument.ts';

/** One component of one side. */
export interface Subject {
  source: string;
  collected: Collected;
  suite: CollectedSuite;
}

export interface Drawing {
  suite: CollectedSuite;
  cases: Case[];
  render: Renders;
  draw: (entry: Case) => Promise<Outcome>;
  /** Counts the lines that a render ran. One that was not compared tells nothing of them. */
  noteReached: (outcome: Outcome) => void;
}

/** The project at one commit, and the components of it that the change can reach. */
export class Side {
  readonly subjects: Subject[] = [];
  /** The files that could not be read, each with the reason. */
  readonly unread = new Map<string, string>();
  /** By file, the marks that some compared case reached. */
  readonly reached = new Map<string, Set<number>>();
  /** For the edited components that were tuned in this run. */
  readonly findings = new Map<CollectedSuite, Finding[]>();
  marked = new Map<string, MarkedSource>();
  /** It drew what the other side did not, and a module may have kept something of that, such as a language. */
  hasOwnPast = false;
  private runner?: RunnerProcess;

  /** The cases of `fresh` sources are chosen anew. */
  constructor(
    readonly job: Job,
    sources: string[],
    private readonly isBase: boolean,
    fresh: string[] = [],
  ) {
    job.reader.expect(sources);
    for (const source of sources) {
      try {
        const collected = collect(job, source, { refresh: fresh.includes(source) });
        this.subjects.push(...collected.suites.map((suite) => ({ source, collected, suite })));
      } catch (error) {
        if (!(error instanceof SnappifyError) || error instanceof UsageError) throw error;
        this.unread.set(source, error.message.split('\n')[0]!);
      }
    }
    job.reader.close();
  }

  /** Keeps one runner going for all subjects while `work` lasts. */
  async withRunner(watched: Watched, work: () => Promise<void>): Promise<void> {
    const [first] = this.subjects;
    if (!first) return work();
    const marked = (this.marked = instrument(this.job.root, watched));
    const item = { source: first.source, suites: this.subjects.map(({ suite }) => suite) };
    await inRunnerProcesses(this.job, [item], { verb: 'Comparing', marked }, (_, runner) => {
      this.runner = runner;
      return work();
    });
  }

  /** Finds cases and steps for the subjects in these files that have none from tuning. */
  async tune(sources: string[], edited: string[]): Promise<void> {
    const components = this.subjects.map(({ suite }) => suite.component);
    for (const { source, collected, suite } of this.subjects) {
      if (!sources.includes(source) || isTuned(this.job, suite)) continue;
      this.hasOwnPast = true;
      const tuner = { job: this.job, runner: this.runner!, components };
      const tuned = await this.blaming(tuneSuite(tuner, collected, suite));
      const { kept, hits } = tuned;
      if (!kept) continue;
      suite.kept = kept;
      if (!edited.includes(source)) continue;
      this.findings.set(suite, (await inquire(tuner, collected, suite, tuned)).findings);
      if (this.isBase || !takesSteps(this.job)) continue;
      const component = withLearned(suite.component, kept);
      const further = await furtherSteps(component, kept, {
        render: this.runner!.rendersOf(source, { ...suite, component, switches: kept.switches }),
        hits,
        marks: ownMarksOf(suite, collected, this.marked.get(source)?.marks ?? []),
        sourceText: readText(path.join(this.job.root, source))!,
      });
      suite.kept = { ...kept, interactions: [...(kept.interactions ?? []), ...further] };
    }
  }

  /** The next render gets fresh modules. */
  async restart(): Promise<void> {
    this.hasOwnPast = false;
    await this.runner!.stop();
  }

  /** Cases of either side, as they fit this one's component. */
  drawing({ source, suite }: Subject, kept: KeptCases): Drawing {
    const component = withLearned(suite.component, kept);
    const renamed = withRenamedProps(component, kept);
    const all = [
      ...renamed.cases,
      ...(renamed.interactions ?? []).map((entry) => ({ ...entry, isInteraction: true as const })),
    ];
    const declined = kept.tuning?.declined ?? [];
    const fitted = { ...suite, component, switches: kept.switches };
    const render = this.runner!.rendersOf(source, fitted);
    // An address or a message may hold the copy's own folder.
    const same = (text: string): string => text.replaceAll(this.job.root, '.');
    return {
      suite: fitted,
      render,
      cases: all.map((entry) => ({
        ...entry,
        props: fitProps(component, entry.props).props,
        surroundings: fitSurroundings(component, entry.surroundings, declined),
      })),
      draw: async (entry) => {
        const outcome = await this.blaming(render(entry, { prints: 'markup' }));
        return {
          ...outcome,
          lines: outcome.lines?.map(same),
          error: outcome.error && same(outcome.error),
        };
      },
      noteReached: ({ reached = {}, hits }) => {
        // Only the hits tell of the handlers that were called.
        const all = [...Object.entries(reached), [source, hits.map(markIdOf)] as const];
        for (const [file, ids] of all)
          this.reached.set(file, new Set([...(this.reached.get(file) ?? []), ...ids]));
      },
    };
  }

  private blaming<Result>(work: Promise<Result>): Promise<Result> {
    return this.isBase ? work.catch(blameBase) : work;
  }
}

/** The remedy for a fault in the working tree does not fit one in an old commit. */
export function blameBase(error: unknown): never {
  if (!(error instanceof SnappifyError)) throw error;
  throw new UsageError(
    {
      file: error.problem.file,
      cause: `The base does not load. ${error.problem.cause}`,
      remedy:
        'Name a later commit, in which the tests can run. If the base needs other packages, add --install.',
    },
    { cause: error },
  );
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
