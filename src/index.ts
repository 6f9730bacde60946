export type { CheckContext, Checks, CustomCheck, Play, PlayContext } from './model/interaction.ts';
export type { PropOf } from './model/prop-of.ts';
export { render, type RenderOptions } from './runtime/render.ts';
