import type { Shard } from '../generate/find-sources.ts';
import type { SharedFlags } from '../generate/job.ts';

export interface VisualFlags extends SharedFlags {
  update?: boolean;
  filter?: string[];
  shard?: Shard;
  browser?: string;
  changed?: string;
  a11y?: boolean;
}
