import type { Install } from '../data/answer.ts';
import { mediaQueryList } from '../render/browser/inert.ts';

const PIXELS = { px: 1, em: 16, rem: 16 };
const BOUND = /\((min|max)-width:\s*([\d.]+)(px|r?em)\)/g;

function fits(query: string, width: number): boolean {
  const bounds = [...query.matchAll(BOUND)];
  return (
    bounds.length > 0 &&
    bounds.every(([, side, amount, unit]) => {
      const bound = Number(amount) * PIXELS[unit as keyof typeof PIXELS];
      return side === 'min' ? width >= bound : width <= bound;
    })
  );
}

export const answerScreenWidth: Install = (patches, width) =>
  patches.setAll(globalThis, {
    innerWidth: width,
    matchMedia: (query: string) => ({
      ...mediaQueryList(query),
      matches: fits(query, width as number),
    }),
  });
