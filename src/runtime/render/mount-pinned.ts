import { endAnswers } from '../data/with-data.ts';
import { node } from '../node.ts';
import { vitestWorker } from '../runner.ts';
import { closeNetwork, closeNetworkAtLoad } from '../seams/request/close.ts';
import { supplyLoadTimeApis } from './browser/load-time.ts';
import { keepPageState } from './browser/page-state.ts';
import { giveSizes } from './browser/sizes.ts';
import { supplyBrowserApis } from './browser/stand-ins.ts';
import { hasDocument } from './host.ts';
import { findCounted } from './ids/counted.ts';
import { renumber, renumberUseIds } from './ids/renumber.ts';
import { loadRenderer } from './load-renderer.ts';
import { MountedTree, type MountOptions } from './mounted-tree.ts';
import { openNextRequest } from './next-request.ts';
import { Patches } from './patches.ts';
import { keepGivenValues } from './pins/given-values.ts';
import { pinRandomnessAtLoad } from './pins/load-time-random.ts';
import { pinLocale, watchFormatters } from './pins/locale.ts';
import { pinRandomness } from './pins/randomness.ts';
import { resetStoresAfter } from './pins/stores.ts';
import { pinTimeZone } from './pins/time-zone.ts';
import { pinTimers, watchFrames } from './pins/timers.ts';
import { pinUseId } from './pins/use-id.ts';
import type { Renderer, RendererName } from './renderer.ts';
import { catchStrayErrors } from './stray-errors.ts';

// A story may import this module too, and its page must stay as it is.
if (node ?? vitestWorker()) {
  supplyLoadTimeApis();
  closeNetworkAtLoad();
  watchFormatters();
  watchFrames();
  pinRandomnessAtLoad();
}

export interface MountRequest extends MountOptions {
  renderer?: RendererName | undefined;
  /** Mounts a tree, plays it, and takes its snapshots. What it throws is passed on as it is. */
  script: (mounted: MountedTree) => Promise<void>;
  /** Holds the strings that came from outside, which are not generated ids. */
  given: unknown;
  /** Its snapshots are not stored, so no second mount looks for generated ids. */
  isOnce?: boolean;
  /** An element whose plain values other cases use too. */
  shared?: unknown;
}

async function mountOnce(renderer: Renderer, request: MountRequest): Promise<MountedTree> {
  const { script, switches = {} } = request;
  const patches = new Patches();
  try {
    if (hasDocument()) {
      keepPageState(patches);
      supplyBrowserApis(patches);
      if (switches.measure) giveSizes(patches);
    }
    for (const pin of [pinTimers, pinTimeZone, pinLocale, pinRandomness, closeNetwork])
      pin(patches);
    patches.onRestore(endAnswers);
    keepGivenValues(patches, request.shared);
    const useIds = pinUseId(patches);
    if (switches.resetStores) resetStoresAfter(patches);
    if (node) openNextRequest(patches);
    const mounted = new MountedTree(renderer, patches, request);
    catchStrayErrors(patches, (error) => mounted.report(error));
    try {
      await script(mounted);
    } catch (error) {
      // A script that meets a broken tree fails too, but the tree's own error says why.
      if (!mounted.failure) throw error;
    } finally {
      await mounted.close();
    }
    for (const { copy } of mounted.snapshots)
      renumberUseIds(copy, [...useIds.values()], mounted.numbering);
    return mounted;
  } finally {
    patches.restore();
  }
}

async function mountSteadily(request: MountRequest): Promise<MountedTree> {
  const renderer = await loadRenderer(request.renderer);
  const mounted = await mountOnce(renderer, request);
  if (mounted.failure || request.isOnce) return mounted;
  const copiesOf = ({ snapshots }: MountedTree) => snapshots.map(({ copy }) => copy);
  // A second mount shows which ids change. If a one-off mock fails it, all count as generated.
  const again = () => mountOnce(renderer, request).then(copiesOf, () => []);
  const everywhere = Boolean(request.switches?.renumberCounters);
  const counted = await findCounted(copiesOf(mounted), request.given, again, everywhere);
  if (counted.size > 0)
    for (const copy of copiesOf(mounted)) renumber(copy, counted, everywhere, mounted.numbering);
  return mounted;
}

const QUEUE = Symbol.for('snappify.renders');

/** Runs a script with time, locale and the rest pinned. Scripts take turns, since the pins are global. */
export function mountPinned(request: MountRequest): Promise<MountedTree> {
  const run = (): Promise<MountedTree> => mountSteadily(request);
  const earlier = Reflect.get(globalThis, QUEUE) as Promise<unknown> | undefined;
  const turn = earlier ? earlier.then(run, run) : run();
  Reflect.set(globalThis, QUEUE, turn);
  return turn;
}
