export type { PropOf } from './model/prop-of.ts';
