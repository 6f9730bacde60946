import path from 'node:path';
import { changedSince } from '../../generate/changed.ts';
import { collect } from '../../generate/collect.ts';
import { inShard, type Sources } from '../../generate/find-sources.ts';
import { saveCases } from '../../generate/follow/carry.ts';
import { followMoves } from '../../generate/follow/follow-moves.ts';
import type { Job } from '../../generate/job.ts';
import { modulesOf, modulesReplacedIn } from '../../model/case.ts';
import { SnappifyError, UsageError } from '../../model/errors.ts';
import { isFile, relativeTo } from '../../model/support/paths.ts';
import { findPreview } from '../../stories/in-runner/load-storybook.ts';
import type { FileFailure } from '../results.ts';
import type { VisualFlags } from '../visual-flags.ts';
import type { CaseModule } from './bundle.ts';
import { componentsModule, storiesModule } from './case-modules.ts';

export interface ReadSources {
  modules: CaseModule[];
  emptySources: string[];
  failures: FileFailure[];
  leftOut: string[];
  /** By source, the files that its pictures are drawn from. */
  starts: Map<string, string[]>;
}

/** Turns this shard's sources into modules to bundle, and keeps any cases newly chosen. */
export function readSources(
  job: Job,
  { components, stories }: Sources,
  { shard, changed }: VisualFlags,
  stylesheets: string[],
): ReadSources {
  const read: ReadSources = {
    modules: [],
    emptySources: [],
    failures: [],
    leftOut: [],
    starts: new Map(),
  };
  const hasChanged = changedSince(job, changed);
  const isWanted = (source: string, others: string[]): boolean => {
    const files = [source, ...others, ...stylesheets].filter((file) =>
      isFile(path.resolve(job.root, file)),
    );
    return hasChanged(read.starts.set(source, [...new Set(files)]).get(source)!);
  };
  followMoves(job, components, { movesTests: false });
  const readSource = (source: string): void => {
    if (stories.includes(source)) {
      const preview = findPreview(path.resolve(job.root, source, '..'));
      if (isWanted(source, preview ? [relativeTo(job.root, preview)] : []))
        read.modules.push({ source, text: storiesModule(job.root, source) });
      return;
    }
    const collected = collect(job, source);
    const { suites, caseFile, isStale, leftOut } = collected;
    if (isStale) saveCases(job, collected, caseFile);
    read.leftOut.push(...leftOut.map(({ name, reason }) => `${source}  ${name}: ${reason}`));
    const used = suites
      .flatMap(({ cases }) => cases.flatMap(modulesOf))
      .filter((from) => from.startsWith('./'));
    if (suites.length === 0) read.emptySources.push(source);
    else if (
      isWanted(
        source,
        used.map((from) => from.slice('./'.length)),
      )
    )
      read.modules.push({
        source,
        text: componentsModule(job, source, suites),
        replaced: modulesReplacedIn(suites),
      });
  };
  const sources = inShard([...components, ...stories], shard);
  const progress = job.startProgress('Reading', sources.length);
  for (const source of sources) {
    progress.step(source);
    try {
      readSource(source);
    } catch (error) {
      if (error instanceof UsageError || !(error instanceof SnappifyError)) throw error;
      read.failures.push({ source, message: error.message });
    }
  }
  progress.end();
  return read;
}
