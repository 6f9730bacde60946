import fc from 'fast-check';

/** Seeded draws, taken one by one as the search goes. */
export class Random {
  private readonly numbers: number[];
  private next = 0;

  constructor(seed: number) {
    this.numbers = fc.sample(fc.noBias(fc.nat(2 ** 20)), { seed, numRuns: 2003 });
  }

  below(limit: number): number {
    return this.numbers[this.next++ % this.numbers.length]! % limit;
  }

  pick<Item>(items: Item[]): Item {
    return items[this.below(items.length)]!;
  }

  /** Up to `count` of the items. */
  some<Item>(items: Item[], count: number): Item[] {
    const left = [...items];
    return Array.from(
      { length: Math.min(count, items.length) },
      () => left.splice(this.below(left.length), 1)[0]!,
    );
  }
}
