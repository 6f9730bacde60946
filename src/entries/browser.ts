// What a bundler gets for a browser: for stories, and for tests in Vitest's browser mode.
import { SnappifyError } from '../model/errors.ts';

export { render } from '../runtime/render.ts';
export { renderWith } from '../runtime/render-with.ts';
export * from './picture-page.ts';

export function snap(): never {
  throw new SnappifyError({
    cause: 'snap() and configure() read source files, so they cannot run in a browser.',
    remedy: 'Write the tests to files with: npx --no-install snappify',
  });
}

export { snap as configure, snap as default };
