import { SnappifyError } from '../../model/errors.ts';
import { importPeer } from '../../model/support/peer.ts';
import type { TestingLibrary } from './context.ts';

export async function loadLibrary(): Promise<TestingLibrary> {
  const dom = await importPeer(
    '@testing-library/dom',
    () => import(/* webpackIgnore: true */ '@testing-library/dom'),
  );
  const events =
    dom &&
    (await importPeer(
      '@testing-library/user-event',
      () => import(/* webpackIgnore: true */ '@testing-library/user-event'),
    ));
  if (!dom || !events) {
    throw new SnappifyError({
      cause: 'A play function needs Testing Library, which is not installed.',
      remedy: 'Run: npm install --save-dev @testing-library/dom @testing-library/user-event',
    });
  }
  // Imported as CommonJS from an ES module, the default export is one level further down.
  const outer = events.default as unknown as TestingLibrary['userEvent'] & {
    default?: TestingLibrary['userEvent'];
  };
  const userEvent = outer.default ?? outer;
  if ('setup' in Object(userEvent)) return { ...dom, userEvent };
  throw new SnappifyError({
    cause: 'A play function needs version 14 or later of @testing-library/user-event.',
    remedy: 'Run: npm install --save-dev @testing-library/user-event@14 @testing-library/dom@10',
  });
}
