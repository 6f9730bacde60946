import { escapePattern } from './support/text.ts';

/**
 * An entry of Jest's `transformIgnorePatterns` that lets these packages be transformed. Only a path's
 * last `node_modules` counts, since a package may lie inside another, or in pnpm's store.
 */
export const transformingOnly = (packages: string[]): string =>
  `/node_modules/(?!.*node_modules/|(${packages.map(escapePattern).join('|')})/)`;
