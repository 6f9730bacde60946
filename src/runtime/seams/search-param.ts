import type { Install } from '../data/answer.ts';
import { copyOf } from '../data/reply.ts';

type Read = (this: URLSearchParams, name: string) => unknown;

/** Every router hands out a `URLSearchParams`, so the answer goes there, wherever the address lacks it. */
export const answerSearchParam =
  (wanted: string): Install =>
  (patches, value) => {
    const { prototype } = URLSearchParams;
    const [get, has] = ['get', 'has'].map((name) => Reflect.get(prototype, name) as Read);
    patches.setAll(prototype, {
      get(this: URLSearchParams, name: string) {
        return get!.call(this, name) ?? (name === wanted ? copyOf(value) : null);
      },
      has(this: URLSearchParams, name: string) {
        return name === wanted || has!.call(this, name);
      },
    });
  };
