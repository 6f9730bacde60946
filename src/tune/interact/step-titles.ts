import { wordsOf } from '../../fixtures/values/value-path.ts';
import type { Locator, UserStep } from '../../model/steps.ts';
import { withoutControls } from '../../model/support/text.ts';

const MAX_NAME = 30;
const MAX_PARTS = 4;
const EVENTS: Record<string, string> = {
  focusIn: 'focus',
  focusOut: 'leave',
  contextMenu: 'right-click',
  error: 'fail to load',
  submit: 'submit',
};

function nameOfTarget(target: Locator): string {
  const { role, name, label, placeholder, text, selector } = target as Partial<
    Record<'role' | 'name' | 'label' | 'placeholder' | 'text' | 'selector', string>
  >;
  const words = Array.from(name ?? label ?? placeholder ?? text ?? '');
  if (words.length > 0)
    return `"${withoutControls(words.length > MAX_NAME ? `${words.slice(0, MAX_NAME).join('')}...` : words.join(''))}"`;
  return selector === 'body' ? 'outside' : role ? `the ${role}` : selector!;
}

/** What is done, and to what. */
function partsOfStep(step: UserStep, succeeded: Set<UserStep>): [verb: string, object: string] {
  switch (step.action) {
    case 'wait':
      return ['wait', `${step.milliseconds} ms`];
    case 'succeed':
      return ['it', 'succeeds'];
    case 'fail':
      return ['it', 'gets no answer'];
    case 'respond':
      return [
        'it',
        step.status >= 400 ? 'fails' : succeeded.has(step) ? 'succeeds' : 'is answered',
      ];
    case 'paste':
      return ['paste', 'a long text'];
    case 'press':
      return ['press', step.key === ' ' ? 'Space' : step.key];
    case 'fire':
      return [EVENTS[step.event] ?? wordsOf(step.event), nameOfTarget(step.target)];
    default:
      return [
        {
          dblClick: 'double-click',
          type: 'type in',
          choose: 'choose in',
          upload: 'upload to',
          drop: 'drop a file on',
        }[step.action as string] ?? step.action,
        nameOfTarget(step.target),
      ];
  }
}

export interface Told {
  /** The replies after which the component was seen to take its path of success. */
  succeeded?: Set<UserStep>;
  /** The steps that fill in a form, where they are more than typing. */
  filling?: Set<UserStep>;
}

/** Such as `click "Delete", then "Yes"`. */
export function titleOfSteps(
  all: UserStep[],
  { succeeded = new Set(), filling }: Told = {},
): string {
  const writes = (step: UserStep | undefined): boolean =>
    /^(type|choose|upload|paste)$/.test(step?.action ?? '');
  const steps = all.filter((step, at) => step.action !== 'clear' || all[at + 1]?.action !== 'type');
  const isFilling = (at: number): boolean => writes(steps[at]) || Boolean(filling?.has(steps[at]!));
  const parts = steps.flatMap((step, at): [string, string][] =>
    isFilling(at) && isFilling(at - 1)
      ? []
      : isFilling(at) && isFilling(at + 1)
        ? [['fill in', 'the form']]
        : [partsOfStep(step, succeeded)],
  );
  const told = parts.length > MAX_PARTS ? parts.slice(0, MAX_PARTS - 1) : parts;
  const rest = told === parts ? '' : `, and ${parts.length - told.length} more steps`;
  return told
    .map(([verb, object], at) =>
      verb === parts[at - 1]?.[0] && verb !== 'it' ? object : `${verb} ${object}`,
    )
    .join(', then ')
    .concat(rest);
}
