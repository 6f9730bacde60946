import './use-vitest.ts';

export * from './mount.ts';
