import { AIM } from './aim.ts';
import { type PossibleAction, RANK } from './offers.ts';

const TOGGLES = 'input, summary, [aria-expanded], [aria-pressed], [aria-checked], [aria-selected]';

/** A click that reached new code may go on to more, as "Next" does. */
export class Repeats {
  private latest?: PossibleAction;

  note(action: PossibleAction, reachedNewCode: boolean): void {
    const { key, element } = action;
    if (reachedNewCode && key.startsWith('click') && element && !element.matches(TOGGLES))
      this.latest = action;
  }

  offers(): PossibleAction[] {
    const { latest } = this;
    if (!latest?.element?.isConnected || latest.element.closest(':disabled, [aria-hidden=true]'))
      return [];
    return [
      { ...latest, key: `${latest.key} again`, rank: RANK.repeats, aim: AIM.own, group: undefined },
    ];
  }
}
