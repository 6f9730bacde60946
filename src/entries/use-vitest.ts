import { VITEST } from '../runtime/runner.ts';

// Vitest may set no globals, and can only be imported, which is why only ES modules come through here.
if (Reflect.has(globalThis, '__vitest_worker__'))
  Reflect.set(globalThis, VITEST, await import('vitest'));
