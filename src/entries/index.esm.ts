import './use-vitest.ts';

export * from './index.ts';
export { default } from './index.ts';
