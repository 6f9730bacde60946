import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import { messageOf } from '../../model/errors.ts';
import type { VisualSettings } from '../../model/visual-settings.ts';

export interface Difference {
  description: string;
  /** Absent where the baseline is not a picture. */
  image?: Buffer;
}

function grownTo(width: number, height: number, picture: PNG): Buffer {
  const canvas = new PNG({ width, height });
  PNG.bitblt(picture, canvas, 0, 0, picture.width, picture.height);
  return canvas.data;
}

/** How a picture differs from its baseline, or undefined if it is the same. */
export function compare(
  baseline: Buffer,
  picture: Buffer,
  { threshold = 0.01, maxDiffPixels = 0 }: VisualSettings,
): Difference | undefined {
  if (baseline.equals(picture)) return undefined;
  let before: PNG;
  try {
    before = PNG.sync.read(baseline);
  } catch (error) {
    const hint = 'If it is kept in Git LFS, run: git lfs pull';
    return { description: `the baseline is not a PNG (${messageOf(error)}). ${hint}` };
  }
  const after = PNG.sync.read(picture);
  const width = Math.max(before.width, after.width);
  const height = Math.max(before.height, after.height);
  const marked = new PNG({ width, height });
  const count = pixelmatch(
    grownTo(width, height, before),
    grownTo(width, height, after),
    marked.data,
    width,
    height,
    // One system draws the same every time, so a changed edge is a real change.
    { threshold, includeAA: true },
  );
  const [was, is] = [before, after].map((each) => `${each.width}×${each.height}`);
  if (was === is && count <= maxDiffPixels) return undefined;
  const pixels = count === 1 ? '1 pixel differs' : `${count} pixels differ`;
  return {
    description: was === is ? pixels : `the size went from ${was} to ${is}`,
    image: PNG.sync.write(marked),
  };
}
