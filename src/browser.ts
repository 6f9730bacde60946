// Stories and pictures bundle the user's config for a browser, where only these are needed.
export { defineConfig, factory } from './config/types.ts';
