import type { Case } from '../../model/case.ts';
import type { Component } from '../../model/component.ts';
import { failedOutcome, type Outcome, type RenderRequest } from '../messages.ts';
import { keyOfCandidate, type Candidate } from './space.ts';

/** Renders a case, or only its surroundings. */
export type Renders = (
  entry: Case,
  options?: { isEmpty?: boolean } & Pick<RenderRequest, 'walk' | 'observes' | 'drafts' | 'prints'>,
) => Promise<Outcome>;

/** A case's data is answered as the component says, which grows with what is learned. */
export type RendersOf = (component: Component) => Renders;

export interface Trial {
  candidate: Candidate;
  outcome: Outcome;
  /** It shows something beyond its surroundings. */
  draws: boolean;
}

export const renders = ({ outcome }: Trial): boolean => outcome.error === undefined;

const SHUT_OUT: Outcome = {
  ...failedOutcome('its surroundings do not render it; give it a "wrapper" in the config'),
  neverMounted: true,
};

const MAX_RENDERS = 300;
/** The components and elements that all renders may mount together. */
const MAX_MOUNTED = 16_000;
/** The steps that follow the search may overdraw the budget, up to this multiple. */
const MAX_SPENT = 3;
/** Beyond this, a test would come near the runners' usual timeout on a busy machine. */
export const TOO_SLOW = 1500;
/** Renders that hang or end the process: each costs a wait and a restart. */
export const MAX_FATAL = 2;

/** The renders of one component: none is made twice, and together they keep to a budget. */
export class Trials {
  private readonly byKey = new Map<string, Trial>();
  private readonly empties = new Map<string, Outcome>();
  private count = 0;
  private mounted = 0;
  /** A render that fails has no size, and counts like the one before it. */
  private latestSize = 0;
  private fatal = 0;
  /** Nothing more will be rendered. */
  isOver = false;

  constructor(private readonly renderCase: Renders) {}

  get all(): Trial[] {
    return [...this.byKey.values()];
  }

  /** The share of the budget that is gone. */
  get spent(): number {
    if (this.isOver) return Infinity;
    return Math.max(this.count / MAX_RENDERS, this.mounted / MAX_MOUNTED);
  }

  async run(candidate: Candidate): Promise<Trial> {
    const key = keyOfCandidate(candidate);
    const known = this.byKey.get(key);
    if (known) return known;
    if (this.isOver) return { candidate, outcome: failedOutcome('it was not tried'), draws: false };
    const outcome = await this.render(candidate);
    const empty = outcome.error === undefined ? await this.emptyOf(candidate) : undefined;
    const addsNothing = outcome.digest === empty?.digest;
    // Such a test would pass whatever became of the component.
    const isVacuous =
      addsNothing &&
      (empty.wasUnmounted ??
        (empty.neverMounted && outcome.hits.every((hit) => empty.hits.includes(hit))));
    this.byKey.set(key, {
      candidate,
      outcome: isVacuous ? SHUT_OUT : outcome,
      draws: !outcome.isBlank && !addsNothing,
    });
    return this.byKey.get(key)!;
  }

  /** Whether its surroundings throw even with nothing inside. */
  async isBlocked(candidate: Candidate): Promise<boolean> {
    return (await this.emptyOf(candidate))?.error !== undefined;
  }

  /** Whether a second render gives the same. */
  async isSteady({ candidate, outcome }: Trial): Promise<boolean> {
    return (await this.render(candidate)).digest === outcome.digest;
  }

  private async render(entry: Case, isEmpty = false): Promise<Outcome> {
    const { title, props, surroundings } = entry;
    const outcome = await this.renderCase({ title, props, surroundings }, { isEmpty });
    this.count += 1;
    const isTooSlow = outcome.cost > TOO_SLOW;
    this.latestSize = outcome.size ?? this.latestSize;
    // A large page must still get room for its states.
    this.mounted += Math.min(this.latestSize, MAX_MOUNTED / 24);
    this.fatal += Number(outcome.isFatal ?? isTooSlow);
    const isHopeless = outcome.isUnloadable && this.count === 1;
    if (isHopeless || this.fatal >= MAX_FATAL || this.spent > MAX_SPENT) this.isOver = true;
    return isTooSlow ? failedOutcome('the render takes seconds, too long for a test') : outcome;
  }

  private async emptyOf(candidate: Candidate): Promise<Outcome | undefined> {
    if (candidate.surroundings.length === 0) return undefined;
    const key = keyOfCandidate({ ...candidate, props: {} });
    if (!this.empties.has(key)) this.empties.set(key, await this.render(candidate, true));
    return this.empties.get(key);
  }
}
