/** From 0 to 1, how much two lists of words have in common. */
export function likenessOf(a: string[], b: string[]): number {
  const left = new Map<string, number>();
  for (const word of a) left.set(word, (left.get(word) ?? 0) + 1);
  const shared = b.filter((word) => left.get(word) && left.set(word, left.get(word)! - 1));
  return (2 * shared.length) / (a.length + b.length || 1);
}

/** One item that stayed, changed or not, or else those that went and came between two such. */
export interface Run<Item> {
  isPair: boolean;
  before: Item[];
  after: Item[];
}

/** Pairs the items of two lists, in order, for the highest sum of scores. A score of 0 pairs nothing. */
export function align<Item>(
  before: Item[],
  after: Item[],
  score: (a: Item, b: Item) => number,
): Run<Item>[] {
  const best = Array.from({ length: before.length + 1 }, () => new Float64Array(after.length + 1));
  for (let i = before.length - 1; i >= 0; i--)
    for (let j = after.length - 1; j >= 0; j--)
      best[i]![j] = Math.max(
        best[i + 1]![j]!,
        best[i]![j + 1]!,
        best[i + 1]![j + 1]! + score(before[i]!, after[j]!),
      );
  const runs: Run<Item>[] = [];
  const gap = (): Run<Item> =>
    runs.at(-1)?.isPair === false
      ? runs.at(-1)!
      : runs[runs.push({ isPair: false, before: [], after: [] }) - 1]!;
  for (let [i, j] = [0, 0]; i < before.length || j < after.length;) {
    const own = i < before.length && j < after.length ? score(before[i]!, after[j]!) : 0;
    if (own > 0 && best[i]![j] === best[i + 1]![j + 1]! + own)
      runs.push({ isPair: true, before: [before[i++]!], after: [after[j++]!] });
    else if (i < before.length && best[i]![j] === best[i + 1]![j]) gap().before.push(before[i++]!);
    else gap().after.push(after[j++]!);
  }
  return runs;
}
