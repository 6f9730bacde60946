import './use-vitest.ts';
import * as engine from '../runtime/snap/engine.ts';
import { provideEngine } from '../runtime/snap/load-engine.ts';

provideEngine(engine);

export * from '../index.ts';
export { default } from '../index.ts';
