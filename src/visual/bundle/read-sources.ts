import { collect } from '../../generate/collect.ts';
import type { Sources } from '../../generate/find-sources.ts';
import type { Job } from '../../generate/job.ts';
import { SnappifyError, UsageError } from '../../model/errors.ts';
import { writeCaseFile } from '../../store/case-file.ts';
import type { FileFailure } from '../results.ts';
import type { Shard } from '../visual-flags.ts';
import type { CaseModule } from './bundle.ts';
import { componentsModule, storiesModule } from './case-modules.ts';

export interface ReadSources {
  modules: CaseModule[];
  emptySources: string[];
  failures: FileFailure[];
  leftOut: string[];
}

/** Turns this shard's sources into modules to bundle, and keeps any cases newly chosen. */
export function readSources(
  job: Job,
  { components, stories }: Sources,
  { index, count }: Shard = { index: 1, count: 1 },
): ReadSources {
  const read: ReadSources = { modules: [], emptySources: [], failures: [], leftOut: [] };
  const textOf = (source: string): string | undefined => {
    if (stories.includes(source)) return storiesModule(job.root, source);
    const { suites, caseFile, isStale, leftOut } = collect(job, source);
    if (isStale) writeCaseFile(job.root, source, caseFile);
    read.leftOut.push(...leftOut.map(({ name, reason }) => `${source}  ${name}: ${reason}`));
    return suites.length > 0 ? componentsModule(job, source, suites) : undefined;
  };
  const sources = [...components, ...stories].filter((_, at) => at % count === index - 1);
  const progress = job.startProgress('Reading', sources.length);
  for (const source of sources) {
    progress.step(source);
    try {
      const text = textOf(source);
      if (text === undefined) read.emptySources.push(source);
      else read.modules.push({ source, text });
    } catch (error) {
      if (error instanceof UsageError || !(error instanceof SnappifyError)) throw error;
      read.failures.push({ source, message: error.message });
    }
  }
  progress.end();
  return read;
}
