import { keepPageState } from './browser/page-state.ts';
import { supplyBrowserApis } from './browser/stand-ins.ts';
import { hasDocument } from './host.ts';
import { findCounted } from './ids/counted.ts';
import { renumber, renumberUseIds } from './ids/renumber.ts';
import { loadRenderer } from './load-renderer.ts';
import { Patches } from './patches.ts';
import { pinLocale, watchFormatters } from './pins/locale.ts';
import { blockNetwork } from './pins/network.ts';
import { pinRandomness } from './pins/randomness.ts';
import { pinTimeZone } from './pins/time-zone.ts';
import { pinTimers, watchFrames } from './pins/timers.ts';
import { pinUseId } from './pins/use-id.ts';
import type { Renderer, RendererName } from './renderer.ts';
import { Stage, type MountOptions } from './stage.ts';
import { catchStrayErrors } from './stray-errors.ts';
import { supplyLoadTimeApis } from './browser/load-time.ts';
import { giveSizes } from './browser/sizes.ts';
import { openNextRequest } from './next-request.ts';
import { resetStoresAfter } from './pins/stores.ts';

supplyLoadTimeApis();
watchFormatters();
watchFrames();

export interface Performance extends MountOptions {
  renderer?: RendererName | undefined;
  /** Mounts a tree, works it, and shoots it. What it throws is passed on as it is. */
  script: (stage: Stage) => Promise<void>;
  /** Holds the strings that came from outside, which are not generated ids. */
  given: unknown;
}

async function performOnce(renderer: Renderer, performance: Performance): Promise<Stage> {
  const { script, switches = {} } = performance;
  const patches = new Patches();
  try {
    if (hasDocument()) {
      keepPageState(patches);
      supplyBrowserApis(patches);
      if (switches.measure) giveSizes(patches);
    }
    for (const pin of [pinTimers, pinTimeZone, pinLocale, pinRandomness, blockNetwork])
      pin(patches);
    const useIds = pinUseId(patches);
    if (switches.resetStores) resetStoresAfter(patches);
    openNextRequest(patches);
    const stage = new Stage(renderer, patches, performance);
    catchStrayErrors(patches, (error) => stage.report(error));
    try {
      await script(stage);
    } catch (error) {
      // A script that meets a broken tree fails too, but the tree's own error says why.
      if (!stage.failure) throw error;
    } finally {
      await stage.close();
    }
    for (const { copy } of stage.shots) renumberUseIds(copy, [...useIds.values()]);
    return stage;
  } finally {
    patches.restore();
  }
}

async function performSteadily(performance: Performance): Promise<Stage> {
  const renderer = await loadRenderer(performance.renderer);
  const stage = await performOnce(renderer, performance);
  if (stage.failure) return stage;
  const copiesOf = ({ shots }: Stage) => shots.map(({ copy }) => copy);
  // The second run is only evidence: one-off mocks may fail it, and all ids then count as generated.
  const again = () => performOnce(renderer, performance).then(copiesOf, () => []);
  const everywhere = Boolean(performance.switches?.renumberCounters);
  const counted = await findCounted(copiesOf(stage), performance.given, again, everywhere);
  if (counted.size > 0) for (const copy of copiesOf(stage)) renumber(copy, counted, everywhere);
  return stage;
}

const QUEUE = Symbol.for('snappify.renders');

/** Runs a script with the world pinned. Scripts take turns, since the pins are global. */
export function perform(performance: Performance): Promise<Stage> {
  const run = (): Promise<Stage> => performSteadily(performance);
  const earlier = Reflect.get(globalThis, QUEUE) as Promise<unknown> | undefined;
  const turn = earlier ? earlier.then(run, run) : run();
  Reflect.set(globalThis, QUEUE, turn);
  return turn;
}
