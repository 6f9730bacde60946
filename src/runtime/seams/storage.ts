import type { Install } from '../data/answer.ts';
import { copyOf } from '../data/reply.ts';

/** A string is stored as it is, and other data as JSON. */
export const answerStorage =
  (area: 'localStorage' | 'sessionStorage', key: string): Install =>
  (patches, value) => {
    const storage = globalThis[area];
    const before = storage.getItem(key);
    storage.setItem(key, typeof value === 'string' ? value : JSON.stringify(copyOf(value)));
    patches.onRestore(() =>
      before === null ? storage.removeItem(key) : storage.setItem(key, before),
    );
  };
