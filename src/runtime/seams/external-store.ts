import type { Install } from '../data/answer.ts';
import { answering, mergedOver } from '../data/reply.ts';
import { firstCallIn, wrapHook } from '../render/pins/dispatcher.ts';

/** What tells one store's reader from another's. A hook may make the function anew at each call. */
export const readerBehind = (source: () => unknown): string =>
  String((firstCallIn(source, ['useSyncExternalStore'])?.[1] as typeof source) ?? source);

export const answerExternalStore =
  (source: () => unknown): Install =>
  (patches, value) => {
    const reader = readerBehind(source);
    let latest: { real: unknown; given: unknown } | undefined;
    wrapHook(patches, 'useSyncExternalStore', (original) => (...args) => {
      const real = original(...args);
      if (String(args[1]) !== reader) return real;
      // What a user's step changes must show.
      if (!latest || latest.real !== real)
        latest = { real, given: latest && answering.isPlaying ? real : mergedOver(real, value) };
      return latest.given;
    });
  };
