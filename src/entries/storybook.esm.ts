import './use-vitest.ts';

export * from './storybook.ts';
