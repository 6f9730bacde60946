import path from 'node:path';
import { applyOverrides } from '../../fixtures/overrides/apply-overrides.ts';
import type { CollectedSuite } from '../../generate/collect.ts';
import type { Job } from '../../generate/job.ts';
import type { Component } from '../../model/component.ts';
import { type ReplacedModule, replacedModulesOf } from '../../model/data.ts';
import { UsageError } from '../../model/errors.ts';
import type { Outcome, RenderRequest } from '../messages.ts';
import type { Renders } from '../search/trials.ts';
import type { MarkedSource } from './mark-source.ts';
import { probeCommand } from './probe-command.ts';
import { writeProbeFiles } from './probe-files.ts';
import { Probe } from './probe.ts';
import { replaceUntilLoaded } from './replace-unloadable.ts';

/** Styles and caches pile up, so a slow render in a long-lived probe is made again in a new one. */
const RESTART_AT = { cost: 500, renders: 100 };

export const stoodInFor = ({ data = [], actions = [] }: Component): string[] =>
  replacedModulesOf([...data, ...actions])
    .flatMap(({ from, standIns }) => (standIns ? from : []))
    .sort();

/** Keeps the project's runner going, so that modules load once for many files, and restarts it. */
export class RunnerProcess {
  /** What the user should know about modules that were replaced. Whoever tells it empties this. */
  readonly notices: string[] = [];
  private probe?: Probe;
  private overridesInclude = false;
  /** The modules that the running probe has nothing but stand-ins for. */
  private stoodIn: string[] = [];

  constructor(
    private readonly job: Job,
    private readonly extension: string,
    /** By source file. */
    readonly marked: Map<string, MarkedSource>,
    private readonly replaced: ReplacedModule[],
  ) {}

  /** Renders a component's candidates with the user's overrides laid over them. */
  rendersOf(file: string, { component, layers, switches }: CollectedSuite): Renders {
    const unnamed = layers.map((layer) => ({ ...layer, cases: {} }));
    const { renderer } = this.job.toolchain;
    const stoodIn = stoodInFor(component);
    return async (candidate, { isEmpty = false, walk, ...asks } = {}) => {
      const { props, surroundings } = applyOverrides(
        component,
        [walk ? { steps: [], ...candidate } : candidate],
        unnamed,
      )[0]!;
      // Only this component's test lacks those modules, and the others must not be drawn without them.
      if (stoodIn.join() !== this.stoodIn.join()) await this.stop();
      this.stoodIn = stoodIn;
      const subject = isEmpty ? undefined : component.reference;
      const outcome = await this.renderLoaded({
        subject,
        props: isEmpty ? {} : props,
        surroundings,
        steps: candidate.steps,
        isInteraction: candidate.isInteraction,
        walk,
        ...asks,
        file,
        renderer,
        switches,
      });
      return outcome.thrownAt ? { ...outcome, thrownAt: this.unmarked(outcome.thrownAt) } : outcome;
    };
  }

  /** Ends the probe. The next render starts another, with fresh modules. */
  async stop(): Promise<void> {
    await this.probe?.stop();
  }

  kill(): void {
    this.probe?.kill();
  }

  /** A marked source starts with a line of its own. */
  private unmarked(place: string): string {
    const [, file, line] = /^(.*):(\d+)$/.exec(place)!;
    return this.marked.has(file!) ? `${file}:${Number(line) - 1}` : place;
  }

  private renderLoaded(request: RenderRequest): Promise<Outcome> {
    return replaceUntilLoaded(this.job.root, request.file, {
      render: () => this.render(request),
      restart: () => this.stop(),
      onReplaced: (notice) => this.notices.push(notice),
    });
  }

  private async render(request: RenderRequest): Promise<Outcome> {
    const probe = this.probe?.isAlive ? this.probe : await this.start();
    const outcome = await probe.render(request);
    if (outcome.cost < RESTART_AT.cost || probe.renders < RESTART_AT.renders) return outcome;
    await this.stop();
    return this.render(request);
  }

  private async start(): Promise<Probe> {
    const { root, toolchain } = this.job;
    const texts = [...this.marked].map(([file, { text }]) => [path.join(root, file), text]);
    const files = writeProbeFiles(
      this.job,
      this.extension,
      Object.fromEntries(texts),
      this.replaced.flatMap((module) =>
        module.standIns && !this.stoodIn.includes(module.from) ? [] : module,
      ),
    );
    try {
      const command = probeCommand(this.job, files.test, this.overridesInclude);
      this.probe = await Probe.spawn(root, command, files);
      if (await this.probe.isReady()) return this.probe;
    } finally {
      files.remove();
    }
    if (!this.overridesInclude) {
      this.overridesInclude = true;
      return this.start();
    }
    throw new UsageError({
      cause: `Nothing can be rendered, because ${toolchain.runner} did not get as far as a test:\n\n${this.probe.output.trim()}\n`,
      remedy: "Mend the runner's setup until it can run a test in the tests root, then run again.",
    });
  }
}
