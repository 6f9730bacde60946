// What the user's config and fixture files get from `snappify` in a browser.
import { SnappifyError } from '../model/errors.ts';

export { defineConfig, factory } from '../config/types.ts';
export * from '../runtime/surroundings/index.ts';

export function fixture(): never {
  throw new SnappifyError({
    cause: 'fixture() reads source files, so it cannot run in a browser.',
    remedy:
      'In a named case, leave the props out: they are generated. Elsewhere, write the value out.',
  });
}
