import { isUnanswered } from '../../model/data.ts';
import { keyOf } from '../../model/value.ts';
import type { OwnMarks } from '../learn/content.ts';
import { markIdOf, type Mark } from '../messages.ts';
import { branchesAt } from './findings.ts';
import { selectCases, type ScoredCase } from './select.ts';
import { needIdsOf, type Space } from './space.ts';
import type { Trial } from './trials.ts';
import type { Tweak } from './tweaks.ts';

/** A mark counts again where something is drawn, since only there can a fault in it show. */
const WEIGHTS = { branch: 6, value: 3, absentValue: 0.5, trait: 1.5, output: 0.6, state: 0.4 };
const PRICES = {
  case: 0.4,
  prop: 0.06,
  warning: 8,
  flaw: 10,
  longShot: 4,
  trait: 0.002,
  otherSurroundings: 3,
  familiar: -1,
};
const DRAWS: [string, number] = ['draws', 100];
const TELLING_TRAITS = 24;

type Rated = ScoredCase & { trial: Trial };

/** Says what each trial is worth, and which of them are worth the most together. */
export class Judge {
  /** React gives each warning only once, so the tweak that drew it is remembered. */
  readonly noisy = new Set<Tweak>();
  /** The tweaks that changed nothing when they were tried alone. */
  readonly idle = new Set<Tweak>();
  private readonly indexes = new Map<string, number>();
  private readonly traitsBySlot = new Map<string, Set<string>>();
  private readonly weights: number[] = [];
  private readonly features = new Map<Trial, number[]>();

  constructor(
    private readonly space: Space,
    private readonly marks: Mark[],
    private readonly ownMarks: OwnMarks,
    /** The simplest trial that draws. */
    readonly firstRender: Trial,
    /** The cases from before tuning, which stay unless others are better. */
    private readonly familiar: Trial[],
  ) {}

  featuresOf(trial: Trial): number[] {
    if (!this.features.has(trial)) {
      const indexes = this.describe(trial).map(([name, weight]) => {
        if (!this.indexes.has(name)) this.indexes.set(name, this.weights.push(weight) - 1);
        return this.indexes.get(name)!;
      });
      this.features.set(trial, [...new Set(indexes)]);
    }
    return this.features.get(trial)!;
  }

  /** What `trial` shows and none of `others` does. */
  beyond(trial: Trial, others: Trial[]): number[] {
    const shown = new Set(others.flatMap((other) => this.featuresOf(other)));
    return this.featuresOf(trial).filter((feature) => !shown.has(feature));
  }

  /** The trials that have more to add to `chosen` than another output, the richest first. */
  promising(pool: Trial[], chosen: Trial[]): Trial[] {
    const shown = new Set(chosen.flatMap((trial) => this.featuresOf(trial)));
    const gainOf = (trial: Trial): number =>
      this.featuresOf(trial).reduce((sum, at) => sum + (shown.has(at) ? 0 : this.weights[at]!), 0);
    return pool
      .map((trial) => ({ trial, gain: gainOf(trial) }))
      .filter(({ gain }) => gain > WEIGHTS.output + WEIGHTS.state)
      .sort((a, b) => b.gain - a.gain)
      .map(({ trial }) => trial);
  }

  select(pool: Trial[], pinned: Trial[], cap: number, start = this.familiar): Trial[] {
    const rated = new Map([...pool, ...pinned].map((trial) => [trial, this.rate(trial)]));
    const among = (trials: Trial[]): Rated[] => trials.flatMap((trial) => rated.get(trial) ?? []);
    const options = { pinned: among(pinned), start: among(start), cap };
    return selectCases([...rated.values()], this.weights, options).map(({ trial }) => trial);
  }

  reachesAll(hits: Set<number>): boolean {
    return [...this.ownMarks].every(([id, mark]) => {
      const { taken, total } = branchesAt(mark, id, hits);
      return taken === total;
    });
  }

  isElsewhere({ candidate }: Trial): boolean {
    return needIdsOf(candidate) !== needIdsOf(this.firstRender.candidate);
  }

  private rate(trial: Trial): Rated {
    const { candidate, outcome } = trial;
    const tweaks = this.space.tweaksIn(candidate);
    const warns = outcome.warnings.length > 0 || tweaks.some((tweak) => this.noisy.has(tweak));
    const price =
      PRICES.case +
      PRICES.prop * (Object.keys(candidate.props).length + tweaks.length) +
      PRICES.trait * outcome.traits.length +
      PRICES.longShot * tweaks.filter(({ isLongShot }) => isLongShot).length +
      (warns ? PRICES.warning : 0) +
      (outcome.flaws && !this.firstRender.outcome.flaws ? PRICES.flaw : 0) +
      (this.isElsewhere(trial) ? PRICES.otherSurroundings : 0) +
      (this.familiar.includes(trial) ? PRICES.familiar : 0);
    // A failure that looks like the wait before it still shows that the component survives it.
    const unanswered = Object.values(candidate.props).filter(isUnanswered);
    const output = outcome.digest + keyOf(unanswered);
    return { trial, features: this.featuresOf(trial), price, output };
  }

  /** The hundredth text, or value of one attribute, adds far less than the first. */
  private weightOf(trait: string): number {
    const slot = /^text|^[^=]*/.exec(trait)![0];
    const seen = this.traitsBySlot.get(slot) ?? new Set();
    this.traitsBySlot.set(slot, seen.add(trait));
    return WEIGHTS.trait * Math.min(1, TELLING_TRAITS / seen.size) ** 2;
  }

  private describe(trial: Trial): [name: string, weight: number][] {
    const { candidate, outcome, draws } = trial;
    const reached = outcome.hits.flatMap((hit): [string, number][] => {
      const { kind } = this.marks[markIdOf(hit)]!;
      if (kind === 'call' || kind === 'element' || kind === 'statement') return [];
      const isTruthy = hit % 2 === 1;
      const name = kind === 'path' ? `path ${markIdOf(hit)}` : `hit ${hit}`;
      const weight =
        kind === 'value' ? WEIGHTS[isTruthy ? 'value' : 'absentValue'] : WEIGHTS.branch;
      return [name, ...(draws ? [`drawn ${name}`] : [])].map((each) => [each, weight]);
    });
    // Other surroundings draw other markup, which says nothing about the component.
    if (this.isElsewhere(trial)) return [...reached, ...(draws ? [DRAWS] : [])];
    const states = this.space
      .tweaksIn(candidate)
      .filter((tweak) => !tweak.need && !tweak.isLongShot && !this.idle.has(tweak));
    const tags = Object.entries(outcome.drawn ?? {}).filter(([, count]) => count > 0);
    return [
      ...reached,
      ...tags.map(([id]): [string, number] => [`tags ${id}`, WEIGHTS.branch]),
      ...(draws ? [DRAWS] : []),
      [`output ${outcome.digest}`, WEIGHTS.output],
      [`variant ${this.space.plans.indexOf(candidate.plan)}`, WEIGHTS.value],
      ...outcome.traits.map((trait): [string, number] => [`trait ${trait}`, this.weightOf(trait)]),
      ...states.map(({ part }): [string, number] => [`state ${part}`, WEIGHTS.state]),
    ];
  }
}
