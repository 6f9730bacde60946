import type { Patches } from '../../runtime/render/patches.ts';
import type { Outcome, RenderRequest } from '../messages.ts';
import { trackListeners } from './listeners.ts';
import type { Walking } from './walk.ts';

/** Watches what a request's steps need, from before the mount. `walked` is filled as a walk goes. */
export function startWalking(
  { walk }: RenderRequest,
  patches: Patches,
  hits: Set<number>,
): { walking?: Walking; walked?: Pick<Outcome, 'moves' | 'untried'> } {
  if (!walk) return {};
  const walked = { moves: [], untried: [] };
  return { walking: { walk, hits, listeners: trackListeners(patches), ...walked }, walked };
}
