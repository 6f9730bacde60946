import { messageOf } from '../../model/errors.ts';
import type { StepsContext } from '../../model/interaction.ts';
import type { UserStep } from '../../model/steps.ts';
import { outlineAfterStep } from '../../runtime/changes/outline.ts';
import { printChanges } from '../../runtime/changes/print-changes.ts';
import { MountedTree, type Snapshot } from '../../runtime/render/mounted-tree.ts';
import { Journal } from '../../runtime/steps/journal.ts';
import { performStep } from '../../runtime/steps/perform.ts';
import type { Move, Walk } from '../messages.ts';
import { refuseShownError } from './describe-output.ts';
import type { Listeners } from './listeners.ts';
import { locatorOf } from './locator-of.ts';
import { domOffers, followingOffers, nativeOffers, type Offered } from './offers.ts';

/** A walk ends after this many moves that did something, or this many tries. */
const MAX_USEFUL = 4;
const MAX_TRIES = 12;

export interface Walking {
  walk: Walk;
  listeners: Listeners;
  /** Holds the marks that are reached, as they are. */
  hits: Set<number>;
  /** Both are filled on the way, so that a move that throws is known. */
  moves: Move[];
  untried: string[];
}

/** A user cannot reach an element that is covered, or takes no pointer. */
const isOutOfReach = (error: unknown): boolean =>
  /pointer-events|only supported on editable|could not be focused|not found in options/.test(
    messageOf(error),
  );

/** Where none of the component's code ran, that is a package showing hover or focus. */
const isOnlyRestyled = (changes: string[]): boolean =>
  changes.every((line) => /^(in |[+-] +(class|style|data-[\w-]+)=)/.test(line));

/** Does one untried thing after another, those that the last move brought about first. */
export async function walkOn(
  context: StepsContext,
  { journal, mounted }: { journal: Journal; mounted: MountedTree },
  walking: Walking,
): Promise<void> {
  const { walk, listeners, hits, moves, untried } = walking;
  const [tried, known] = [new Set(walk.tried), new Set([...walk.hits, ...hits])];
  const firstSeen = new Map<string, number>();
  let [after, hovered]: [string, Element | undefined] = [walk.after ?? 'the start', undefined];
  for (let useful = 0; !mounted.failure;) {
    const offers: Offered[] = [
      ...followingOffers(journal, after),
      ...(mounted.container ? domOffers(listeners, walk.gestures, hovered) : nativeOffers(mounted)),
    ].filter(({ key }) => !tried.has(key));
    for (const { key } of offers) if (!firstSeen.has(key)) firstSeen.set(key, moves.length);
    const [offer] = offers.sort(
      (a, b) =>
        Number(a.rank > 2) - Number(b.rank > 2) ||
        firstSeen.get(b.key)! - firstSeen.get(a.key)! ||
        a.rank - b.rank,
    );
    const isSpent = moves.length >= MAX_TRIES || useful >= MAX_USEFUL + Number(offer?.rank === 0);
    if (!offer || isSpent) return void untried.push(...offers.map(({ key }) => key));
    tried.add(offer.key);
    const start = mounted.snapshots.length - 1;
    const move: Move = {
      key: offer.key,
      steps: [],
      hits: [],
      changed: 0,
      did: 0,
      passed: offers.slice(1).map(({ key }) => key),
    };
    moves.push(move);
    hits.clear();
    try {
      for (const { element, step } of offer.steps.values()) {
        if (element && !element.isConnected) break;
        move.steps.push({
          ...step,
          ...(element && { target: locatorOf(context, element) }),
        } as UserStep);
        await performStep(context, move.steps.at(-1)!, element);
        if (step.action === 'hover') hovered = element;
      }
    } catch (error) {
      if (!isOutOfReach(error)) throw error;
      move.steps.pop();
    }
    const [before, ...later] = mounted.snapshots.slice(start) as [Snapshot, ...Snapshot[]];
    move.hits = [...hits];
    move.did = later.flatMap(({ did = [] }) => did).length;
    const changes = printChanges(
      outlineAfterStep(before.copy.value),
      outlineAfterStep((later.at(-1) ?? before).copy.value),
    );
    refuseShownError(changes.join('\n'));
    move.changed = move.hits.length === 0 && isOnlyRestyled(changes) ? 0 : changes.length;
    if (move.did + move.changed > 0 || move.hits.some((hit) => !known.has(hit))) useful += 1;
    for (const hit of hits) known.add(hit);
    // One wait follows each move, or else an interval would be waited for without end.
    if (!offer.key.startsWith('wait')) after = offer.key;
  }
}
