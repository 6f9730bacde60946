import { Patches } from '../render/patches.ts';

/** user-event registers hooks on load, which Jest refuses once a test is running. */
export async function withoutHooks<Loaded>(load: () => Promise<Loaded>): Promise<Loaded> {
  const patches = new Patches();
  patches.setAll(globalThis, { afterEach: undefined, afterAll: undefined });
  try {
    return await load();
  } finally {
    patches.restore();
  }
}
