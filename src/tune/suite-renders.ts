import type { CollectedSuite } from '../generate/collect.ts';
import { type Switch, SWITCHES } from '../model/switches.ts';
import type { RunnerProcess } from './probe/runner-process.ts';
import type { RendersOf } from './search/trials.ts';
import type { Tuned } from './search/tune-cases.ts';

/** Renders for all searches of one suite, and remembers what any of them showed. */
export class SuiteRenders {
  /** The ids of the elements that were looked for in vain. */
  readonly lackingIds = new Set<string>();
  /** A hook's result or a package's component could be replaced, should nothing render. */
  hasLastResort = false;
  private readonly offered: Switch[];
  private readonly used = new Set<Switch>();

  constructor(
    private readonly runner: RunnerProcess,
    private readonly source: string,
    private readonly suite: CollectedSuite,
  ) {
    // Each changes what a snapshot holds, so only what has none yet may gain it.
    this.offered = [
      ...(suite.kept.tuning ? [] : (['chartData'] as const)),
      ...(suite.kept.interactions ? [] : (['recordEffects'] as const)),
    ];
  }

  readonly rendersOf: RendersOf = (component) => {
    const switches = [...new Set([...(this.suite.switches ?? []), ...this.offered])];
    const render = this.runner.rendersOf(this.source, { ...this.suite, component, switches });
    return async (...args) => {
      const outcome = await render(...args);
      const { lackingIds = [], usedSwitches = [], asked = [] } = outcome;
      for (const id of lackingIds) this.lackingIds.add(id);
      for (const name of usedSwitches) if (this.offered.includes(name)) this.used.add(name);
      this.hasLastResort ||= asked.some(({ seam }) => seam === 'component' || seam === 'hook');
      return outcome;
    };
  };

  /** `tuned`, with those of the offered switches that added something. */
  withUsedSwitches(tuned: Tuned): Tuned {
    const { kept } = tuned;
    if (!kept || this.used.size === 0) return tuned;
    const switches = SWITCHES.filter(
      (name) => kept.switches?.includes(name) || this.used.has(name),
    );
    return { ...tuned, kept: { ...kept, switches } };
  }
}
