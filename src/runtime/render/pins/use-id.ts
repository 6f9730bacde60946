import React from 'react';
import type { Patches } from '../patches.ts';

interface Dispatcher {
  useId?: () => string;
}

/** Where React 19, or else React 18, keeps the hooks of the component that is rendering. */
function dispatcherSlot(): [object | undefined, string] {
  const internals = React as unknown as Record<string, Record<string, object> | undefined>;
  const modern = internals.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE;
  if (modern) return [modern, 'H'];
  return [
    internals.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED?.ReactCurrentDispatcher,
    'current',
  ];
}

/**
 * Makes `useId` count from zero, and returns the ids that it gives out. Renumbering the copy is not
 * enough: components strip an id's punctuation, after which it cannot be told from a word.
 */
export function pinUseId(patches: Patches): Map<string, string> {
  const issued = new Map<string, string>();
  const [slot, key] = dispatcherSlot();
  if (!slot) return issued;
  const seen = new Set<Dispatcher>();
  let current = Reflect.get(slot, key) as Dispatcher | null;
  patches.define(slot, key, {
    get: () => current,
    set(dispatcher: Dispatcher | null) {
      current = dispatcher;
      if (!dispatcher?.useId || seen.has(dispatcher)) return;
      seen.add(dispatcher);
      const { useId } = dispatcher;
      patches.set(dispatcher, 'useId', () => {
        const id = useId();
        if (!issued.has(id))
          issued.set(id, id.replace(/(?<=r_?)[0-9a-v]+(?=.$)/, `${issued.size}`));
        return issued.get(id);
      });
    },
  });
  return issued;
}
