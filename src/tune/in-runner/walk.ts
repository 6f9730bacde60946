import { messageOf } from '../../model/errors.ts';
import type { StepsContext } from '../../model/interaction.ts';
import { outlineAfterStep } from '../../runtime/changes/outline.ts';
import { printChanges } from '../../runtime/changes/print-changes.ts';
import { node } from '../../runtime/node.ts';
import { MountedTree, type Snapshot } from '../../runtime/render/mounted-tree.ts';
import { Journal } from '../../runtime/steps/journal.ts';
import type { Move, Walk } from '../messages.ts';
import { AIM } from './aim.ts';
import { refuseShownError } from './describe-output.ts';
import { domOffers, type Page } from './dom-offers.ts';
import type { Listeners } from './listeners.ts';
import { namelessControls } from './nameless-controls.ts';
import { followingOffers, nativeOffers, RANK, type PossibleAction } from './offers.ts';
import type { OwnHandlers } from './own-handlers.ts';
import { Repeats } from './repeats.ts';
import { Stepper, workOf } from './stepper.ts';

/** A walk ends after this many tries. It makes only so many that run none of the component's code. */
const MAX_TRIES = 12;
const MAX_FOREIGN = 4;

export interface Walking {
  walk: Walk;
  listeners: Listeners;
  own: OwnHandlers;
  /** Holds the marks that are reached, as they are. */
  hits: Set<number>;
  /** It is filled on the way, so that a move that throws is known. */
  walked: { moves: Move[]; untried: string[]; work: number; nameless: number[] };
}

type During = { journal: Journal; mounted: MountedTree };

/** A user cannot reach an element that is covered, or takes no pointer. */
const isOutOfReach = (error: unknown): boolean =>
  /pointer-events|only supported on editable|could not be (focused|selected)|not found in options/.test(
    messageOf(error),
  );

/** Where none of the component's code ran, that is a package showing hover or focus. */
const isOnlyRestyled = (changes: string[]): boolean =>
  changes.every((line) => /^(in |[+-] +(class|style|tabindex|data-[\w-]+)=)/.test(line));

/** A line of text, and not of markup, that a change adds. */
const ADDED_TEXT = /^\+ +(?! |<|\/?>|[\w:-]+=["{])/;
const SPEAKS_OF_FAILURE = /error|fail|wrong|invalid|unable|could ?n.?t|try again|unexpected/i;

/** Takes an offer's steps, and notes in `move` what came of them. */
async function makeMove(
  offer: PossibleAction,
  move: Move,
  context: StepsContext,
  during: During,
  { walk, own, hits, walked }: Walking,
): Promise<void> {
  const { snapshots } = during.mounted;
  const start = snapshots.length - 1;
  const log = (): void => node!.fs.writeFileSync(walk.log, JSON.stringify(walked.moves));
  own.onCall = ({ hit, line }) => {
    if (move.called.includes(hit)) return;
    move.called.push(hit);
    move.line = line;
    log();
  };
  hits.clear();
  try {
    const kept = await offer.run(new Stepper(context, during, move, log));
    Object.assign(move, kept);
  } catch (error) {
    if (!isOutOfReach(error)) throw error;
    move.steps.pop();
  } finally {
    own.onCall = undefined;
  }
  const [before, ...later] = snapshots.slice(start) as [Snapshot, ...Snapshot[]];
  move.hits = [...hits];
  // A link that fetches ahead does nothing that a user would miss.
  move.did = later
    .flatMap(({ did = [] }) => did)
    .filter((line) => !line.startsWith('prefetch(')).length;
  const changes = printChanges(
    outlineAfterStep(before.copy.value),
    outlineAfterStep((later.at(-1) ?? before).copy.value),
  );
  refuseShownError(changes.join('\n'));
  const isIdle = move.hits.length === 0 && (offer.aim === AIM.unnamed || isOnlyRestyled(changes));
  move.changed = isIdle ? 0 : changes.length;
  if (changes.some((line) => ADDED_TEXT.test(line) && SPEAKS_OF_FAILURE.test(line)))
    move.showsError = true;
}

/** Does one untried thing after another: the component's own first, and of those what the last move brought about. */
export async function walkOn(
  context: StepsContext,
  during: During,
  walking: Walking,
): Promise<void> {
  const { journal, mounted } = during;
  const { walk, listeners, own, hits, walked } = walking;
  const { moves, untried } = walked;
  const [tried, known] = [new Set(walk.tried), new Set([...walk.hits, ...hits])];
  const page: Page = { listeners, own, gestures: walk.gestures, called: new Set(walk.called) };
  const firstSeen = new Map<string, number>();
  const isOpen = ({ key, group }: PossibleAction): boolean =>
    !tried.has(key) &&
    (!group || [...tried].filter((each) => each.includes(` ${group.name}`)).length < group.size);
  const isLate = ({ rank }: PossibleAction): number => Number(rank > RANK.submits);
  const isForeign = ({ aim }: PossibleAction): number => Number(aim > AIM.inside);
  let { after, isAsking } = walk;
  const repeats = new Repeats();
  walked.work = workOf();
  for (let useful = 0, foreign = 0; !mounted.failure;) {
    if (mounted.container)
      walked.nameless = [...new Set([...walked.nameless, ...namelessControls(own)])];
    const offers: PossibleAction[] = [
      ...followingOffers(journal, { after, isAsking }, walk.gestures),
      ...(mounted.container ? domOffers(page) : nativeOffers(mounted)),
      ...repeats.offers(),
    ].filter(isOpen);
    for (const { key } of offers) if (!firstSeen.has(key)) firstSeen.set(key, moves.length);
    const [offer] = offers.sort(
      (a, b) =>
        isForeign(a) - isForeign(b) ||
        isLate(a) - isLate(b) ||
        firstSeen.get(b.key)! - firstSeen.get(a.key)! ||
        Number(a.aim === AIM.unnamed) - Number(b.aim === AIM.unnamed) ||
        a.rank - b.rank ||
        a.aim - b.aim,
    );
    const follows = offer?.rank === RANK.follows;
    const isSpent =
      moves.length >= MAX_TRIES ||
      useful >= walk.maxUseful + Number(follows) ||
      // What a package does by itself would only lengthen a sequence that tests the component.
      (offer && isForeign(offer) && (foreign >= MAX_FOREIGN || moves.some((move) => move.sent))) ||
      // A request that failed leaves the form as it was, and all else is tried from there too.
      (!follows && /^(fail|reject|succeed) /.test(after) && moves.some((move) => move.sent)) ||
      (!follows && moves.length > 0 && /^(fail|reject) /.test(after));
    if (!offer || isSpent) return void untried.push(...offers.map(({ key }) => key));
    tried.add(offer.key);
    const move: Move = {
      key: offer.key,
      steps: [],
      hits: [],
      called: [],
      line: offer.line,
      work: 0,
      changed: 0,
      did: 0,
      passed: offers.slice(1).map(({ key }) => key),
    };
    moves.push(move);
    await makeMove(offer, move, context, during, walking);
    if (offer.key.startsWith('hover')) page.hovered = offer.element;
    const isNews = move.did > 0 || move.hits.some((hit) => !known.has(hit));
    const goesOn = move.changed > 0 && move.hits.some((hit) => !known.has(hit));
    repeats.note(offer, goesOn);
    if ((isNews || move.changed > 0) && !(goesOn && offer.rank === RANK.repeats)) useful += 1;
    if (!isNews && isForeign(offer)) foreign += 1;
    for (const hit of hits) known.add(hit);
    for (const hit of move.did + move.changed > 0 ? move.called : []) page.called.add(hit);
    isAsking = move.did > 0 || (follows && isAsking);
    // One wait follows each move, or else an interval would be waited for without end.
    if (!offer.key.startsWith('wait')) after = offer.key;
  }
}
