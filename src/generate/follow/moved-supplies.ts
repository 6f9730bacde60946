import path from 'node:path';
import type { KeptCases } from '../../model/case.ts';
import { isFile } from '../../model/support/paths.ts';
import { escapePattern } from '../../model/support/text.ts';
import { isProjectFile, isTagged, type Value } from '../../model/value.ts';
import { readText } from '../../store/read-text.ts';
import type { Job } from '../job.ts';

/** Kept cases whose learned answers name a file that has moved, with its new place. No analysis would find those again. */
export function withMovedSupplies(
  { root, reader }: Job,
  source: string,
  kept: KeptCases | undefined,
): KeptCases | undefined {
  const followed = (value: Value): Value => {
    if (
      !isTagged(value) ||
      value.kind !== 'import' ||
      !isProjectFile(value) ||
      isFile(path.join(root, value.from))
    )
      return value;
    const exported = new RegExp(
      `\\bexport\\s+(const|let|function|class)\\s+${escapePattern(value.name)}\\b`,
    );
    const isHeir = (file: string): boolean =>
      value.name === 'default'
        ? path.basename(file) === path.basename(value.from)
        : exported.test(readText(path.resolve(root, file)) ?? '');
    const heirs = reader.ask('reach', source).filter(isHeir);
    return heirs.length === 1 ? { ...value, from: `./${heirs[0]}` } : value;
  };
  const supplies = kept?.supplies?.map((supply) => ({
    ...supply,
    answer: { ...supply.answer, args: supply.answer.args.map(followed) },
  }));
  return kept && supplies ? { ...kept, supplies } : kept;
}
