import { diffArrays } from 'diff';
import { reachOf } from '../generate/changed.ts';
import { findSources } from '../generate/find-sources.ts';
import type { Job } from '../generate/job.ts';
import { modulesOf } from '../model/case.ts';
import type { Mark } from '../tune/messages.ts';

/** A change to one of these may alter how every file is compiled or drawn. */
const EVERYWHERE = /^(snappify\.config\.\w+|\.env\.(test|example))$/;

/** The component files that a change can reach, the nearest first, each with the files that it loads. */
export function reachedSources(job: Job, changed: string[]): Map<string, Set<string>> {
  const reaches = findSources(job, []).components.map((source): [string, Set<string>] => {
    const around = job.reader
      .ask('components', source)
      .components.flatMap(({ needs }) =>
        modulesOf({ props: {}, surroundings: needs.filter(({ spare }) => !spare) }).filter((from) =>
          from.startsWith('./'),
        ),
      );
    return [source, reachOf(job, [source, ...around.map((from) => from.slice(2))])];
  });
  const isEverywhere = changed.some((file) => EVERYWHERE.test(file));
  const distanceOf = ([source, reach]: [string, Set<string>]): number =>
    changed.includes(source) ? 0 : reach.size;
  return new Map(
    reaches
      .filter(
        ([, reach]) => isEverywhere || changed.some((file) => isScript(file) && reach.has(file)),
      )
      .sort((a, b) => distanceOf(a) - distanceOf(b)),
  );
}

export const isScript = (file: string): boolean =>
  /\.([cm]?[jt]sx?|json)$/.test(file) && !file.endsWith('.d.ts');

/** The lines of `after` that differ from `before`, and hold more than a comment or a bracket. */
export function changedLinesIn(before: string, after: string): number[] {
  const linesOf = (text: string): string[] => text.split('\n').map((line) => line.trim());
  let line = 1;
  return diffArrays(linesOf(before), linesOf(after)).flatMap(({ added, removed, value }) => {
    const first = line;
    if (!removed) line += value.length;
    return added
      ? value.flatMap((text, at) =>
          /^(\/[/*]|\*|\{\/\*|[\])};,]*$)/.test(text) ? [] : [first + at],
        )
      : [];
  });
}

/** Those of `lines` that lie in a statement, a branch or a function that never ran. */
export function unreachedAmong(lines: number[], marks: Mark[], reached: Set<number>): number[] {
  const unrun = marks.filter(({ isHandler }, id) => !isHandler && !reached.has(id));
  return lines.filter((at) => unrun.some(({ line, lastLine }) => line <= at && at <= lastLine));
}
