import { startLoading } from '../runtime/seams/loading/start.ts';

startLoading();

export { defineConfig, factory, type Config, type NamedCase } from '../config/types.ts';
export type {
  CheckContext,
  Checks,
  CustomCheck,
  Play,
  PlayContext,
  Steps,
} from '../model/interaction.ts';
export type { DataOf } from '../model/data-of.ts';
export type { PropOf } from '../model/prop-of.ts';
export { render, type RenderOptions } from '../runtime/render.ts';
export { renderWith } from '../runtime/render-with.ts';
export { configure } from '../runtime/snap/configure.ts';
export { fixture } from '../runtime/snap/fixture.ts';
export { snap, snap as default, type SnapOptions } from '../runtime/snap/snap.ts';

export * from '../runtime/surroundings/index.ts';
