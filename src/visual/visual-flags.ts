import type { SharedFlags } from '../generate/job.ts';

export interface VisualFlags extends SharedFlags {
  update?: boolean;
  filter?: string[];
  browser?: string;
  changed?: string;
  a11y?: boolean;
}
