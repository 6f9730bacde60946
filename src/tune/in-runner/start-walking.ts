import type { Patches } from '../../runtime/render/patches.ts';
import type { RenderRequest } from '../messages.ts';
import { trackListeners } from './listeners.ts';
import { OwnHandlers } from './own-handlers.ts';
import type { Walking } from './walk.ts';

/** Watches what a request's steps need, from before the mount. `walked` is filled as a walk goes. */
export function startWalking(
  { walk, steps, file }: RenderRequest,
  patches: Patches,
  hits: Set<number>,
): { walking?: Walking; walked?: Walking['walked'] } {
  // Steps that are only replayed must reach the marks of the same handlers.
  const own = (walk ?? steps) && new OwnHandlers(patches, file, hits);
  if (!own || !walk) return {};
  const walked = { moves: [], untried: [], work: 1, nameless: [] };
  return { walking: { walk, hits, own, listeners: trackListeners(patches), walked }, walked };
}
