import type { Case, KeptCases } from '../../model/case.ts';
import { hunksBetween } from '../../model/line-changes.ts';
import type { Renders } from '../search/trials.ts';

/** Below this many lines, a snapshot is best read whole. */
const LONG = 30;
/** What a comparison costs in the test and in its own headings. */
const PRICE = { once: 8, hunk: 2 };

const lengthBeside = (base: string[], lines: string[]): number =>
  hunksBetween(base, lines).reduce((sum, { added }) => sum + added.length + PRICE.hunk, PRICE.once);

const linesOf = async (render: Renders, entry: Case): Promise<string[]> =>
  (await render(entry, { prints: 'markup' })).lines ?? [];

async function compared(
  cases: Case[],
  render: Renders,
  isNew: (entry: Case) => boolean,
): Promise<{ cases: Case[]; outputs: string[][] }> {
  const bases: { title: string; lines: string[] }[] = [];
  const [result, outputs]: [Case[], string[][]] = [[], []];
  for (const entry of cases) {
    const lines = entry.comparedWith === undefined ? await linesOf(render, entry) : undefined;
    const [nearest] = (lines && lines.length >= LONG && isNew(entry) ? bases : [])
      .map(({ title, lines: other }) => ({ title, length: lengthBeside(other, lines!) }))
      .filter(({ length }) => length * 3 <= lines!.length * 2)
      .sort((a, b) => a.length - b.length);
    if (lines && !nearest) bases.push({ title: entry.title, lines });
    result.push(nearest ? { ...entry, comparedWith: nearest.title } : entry);
    outputs.push(lines ?? []);
  }
  return { cases: result, outputs };
}

/** Has each new case that is long, and much like an earlier one, stored as its difference from that. */
export const withBases = async (
  cases: Case[],
  render: Renders,
  isNew: (entry: Case) => boolean,
): Promise<Case[]> => (cases.some(isNew) ? (await compared(cases, render, isNew)).cases : cases);

/** Cases that have no snapshots yet, set to store short ones. */
export async function shortened(
  { isHuge, ...kept }: KeptCases,
  render: Renders,
): Promise<KeptCases> {
  const { cases, outputs } = await compared(kept.cases, render, () => true);
  const isLong = (lines: string[]): boolean =>
    lines.length >= 2 * LONG || lines.some((line) => /^[+\s]+<svg/.test(line));
  let folds = outputs.some(isLong);
  for (const entry of kept.interactions ?? [])
    folds ||= isLong(await linesOf(render, { ...entry, isInteraction: true }));
  const isCompared = cases.some(({ comparedWith }) => comparedWith !== undefined);
  return {
    ...kept,
    cases,
    ...(isHuge && !isCompared && { isHuge }),
    ...(folds && { switches: [...new Set([...(kept.switches ?? []), 'fold' as const])] }),
  };
}
