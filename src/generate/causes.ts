import fs from 'node:fs';
import path from 'node:path';
import { isTestOrStory } from '../model/file-kinds.ts';
import { filesChangedSince, forkPointOf, linesChangedIn } from '../project/git.ts';
import { HEADER } from '../store/header.ts';
import { readText } from '../store/read-text.ts';
import { reachOf } from './changed.ts';
import type { Job } from './job.ts';

const NOT_A_CAUSE = /\.(snap|png|md)$|^\.snappify\//;

/** Finds the file that most likely made some output change. */
export class Causes {
  private readonly commit?: string;
  private readonly changed: Set<string>;
  private readonly reaches = new Map<string, Set<string>>();
  private readonly diffs = new Map<string, string>();

  /** Without a ref, the change is taken to be the uncommitted one, or else the last commit. */
  constructor(
    private readonly job: Job,
    ref?: string,
  ) {
    const { root } = job;
    const since = (commit: string): string[] =>
      filesChangedSince(root, commit).filter(
        (file) => /\.([cm]?[jt]sx?|s?css|json)$/.test(file) && !NOT_A_CAUSE.test(file),
      );
    const commits = (ref ? [ref] : ['HEAD', 'HEAD~1']).flatMap(
      (each) => forkPointOf(root, each) ?? [],
    );
    this.commit = commits.find((commit) => since(commit).length > 0);
    this.changed = new Set(this.commit ? since(this.commit) : []);
  }

  /** Each of `starts` lists what one changed output was drawn from. `words` came or went in it. */
  find(
    starts: string[][],
    { added = [], removed = [] }: { added?: string[]; removed?: string[] } = {},
  ): string | undefined {
    const { root } = this.job;
    const counts = new Map<string, number>();
    for (const files of starts)
      for (const file of this.reachedFrom(files)) counts.set(file, (counts.get(file) ?? 0) + 1);
    const shareIn = (text: string, words: string[]): number =>
      words.filter((word) => text.includes(word)).length / (words.length || 1);
    const ranked = [...counts].map(([file, count]) => {
      const text = readText(path.resolve(root, file)) ?? '';
      const score =
        (6 * count) / starts.length +
        (this.changed.has(file) ? 4 + 4 * shareIn(this.diffOf(file), [...added, ...removed]) : 0) +
        2 * shareIn(text, added) -
        shareIn(text, removed) -
        (isTestOrStory(file) || HEADER.test(text) ? 1.5 : 0);
      return {
        file,
        score,
        time: fs.statSync(path.resolve(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0,
      };
    });
    const newest = Math.max(...ranked.map(({ time }) => time));
    const total = ({ score, time }: (typeof ranked)[number]): number =>
      score + (time === newest ? 1 : 0);
    return ranked.sort((a, b) => total(b) - total(a) || b.time - a.time)[0]?.file;
  }

  private reachedFrom(files: string[]): Set<string> {
    if (!this.reaches.has(files.join())) this.reaches.set(files.join(), reachOf(this.job, files));
    return this.reaches.get(files.join())!;
  }

  private diffOf(file: string): string {
    if (!this.diffs.has(file))
      this.diffs.set(file, linesChangedIn(this.job.root, this.commit!, file));
    return this.diffs.get(file)!;
  }
}
