import type { Patches } from '../patches.ts';
import { wrapHook } from './dispatcher.ts';

/**
 * Makes `useId` count from zero, and returns the ids that it gives out. Renumbering the copy is not
 * enough: components strip an id's punctuation, after which it cannot be told from a word.
 */
export function pinUseId(patches: Patches): Map<string, string> {
  const issued = new Map<string, string>();
  wrapHook(patches, 'useId', (useId) => () => {
    const id = useId();
    if (!issued.has(id)) issued.set(id, id.replace(/(?<=r_?)[0-9a-v]+(?=.$)/, `${issued.size}`));
    return issued.get(id)!;
  });
  return issued;
}
