import type * as Engine from './engine.ts';

let loaded: typeof Engine | undefined;

/** An ES module cannot load another on demand without waiting, so that build hands it over. */
export function provideEngine(given: typeof Engine): void {
  loaded = given;
}

/** Written tests import the same entry and need none of this, so CommonJS loads it on first use. */
export const engine = (): typeof Engine => (loaded ??= require('./engine.js') as typeof Engine);
