import type { Install } from '../data/answer.ts';
import { copyOf } from '../data/reply.ts';

const textOf = (value: unknown): string =>
  typeof value === 'string' ? value : JSON.stringify(copyOf(value));

export const answerStorage =
  (area: 'localStorage' | 'sessionStorage', key: string): Install =>
  (patches, value) => {
    const storage = globalThis[area];
    const before = storage.getItem(key);
    storage.setItem(key, textOf(value));
    patches.onRestore(() =>
      before === null ? storage.removeItem(key) : storage.setItem(key, before),
    );
  };

export const answerCookie =
  (name: string): Install =>
  (patches, value) => {
    document.cookie = `${name}=${encodeURIComponent(textOf(value))}; path=/`;
    patches.onRestore(() => (document.cookie = `${name}=; max-age=0; path=/`));
  };
