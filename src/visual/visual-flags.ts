import type { SharedFlags } from '../generate/job.ts';

/** `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

export interface VisualFlags extends SharedFlags {
  update?: boolean;
  filter?: string[];
  shard?: Shard;
  browser?: string;
}
