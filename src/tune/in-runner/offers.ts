import { groupBy } from '../../model/support/group-by.ts';
import { MountedTree } from '../../runtime/render/mounted-tree.ts';
import { time } from '../../runtime/render/pins/timers.ts';
import { NATIVE_HANDLERS, nativeTargets } from '../../runtime/steps/device.ts';
import { Journal } from '../../runtime/steps/journal.ts';
import { digest } from '../../store/digest.ts';
import type { Gestures } from '../messages.ts';
import { filling, formOffers, submitterOf, type Planned } from './form-offers.ts';
import { handlersOf, type Listeners } from './listeners.ts';

/** Something that a user could do now. */
export interface Offered {
  key: string;
  steps: Planned[];
  /** Lower comes first. What closes or leaves comes last, since it ends the way to all else. */
  rank: number;
}

const RANK = { follows: 0, usual: 1, submits: 2, rare: 3, leaves: 4 };
const LEAVES = /^(cancel|close|no\b|dismiss|back|×|x$)/i;
const CLICKS = ['click', 'mousedown', 'pointerdown', 'mouseup', 'pointerup'];
const KEYS = ['keydown', 'keyup', 'keypress'];

/** The others among the named events are fired, since no gesture of user-event stands for them. */
const GESTURES = ['hover', 'unhover', 'dblClick'];
/** A package listens on these only to keep the focus or a selection in place. */
const PASSIVE =
  'label, [role=dialog], [role=alertdialog], [role=menu], [role=listbox], [role=tablist]';
const REACT_NAMES: Record<string, string> = { focusIn: 'focus', focusOut: 'blur' };

/** The last two are how libraries mark the page behind a modal. */
const OUT_OF_REACH = '[hidden], [inert], body > [aria-hidden=true] *, [data-aria-hidden] *';
const FOCUSABLE = ':is(button, input, select, textarea, a[href], [tabindex]):not(:disabled)';
const MAX_KEY_TARGETS = 2;
const kindOf = (element: Element): string => element.getAttribute('role') ?? element.localName;

/** A key goes to what has the focus, so a container hears it from the controls inside. */
function keyTargetsIn(element: HTMLElement): HTMLElement[] {
  const inside = Array.from(element.querySelectorAll<HTMLElement>(FOCUSABLE));
  const controls = inside.filter((each) => !each.querySelector(FOCUSABLE));
  const firsts = groupBy(controls, kindOf).map((same) => same[0]!);
  return firsts.length > 0 ? firsts.slice(0, MAX_KEY_TARGETS) : [element];
}

function elementOffers(
  element: HTMLElement,
  handlers: Map<string, string>,
  { keys, events }: Gestures,
  hovered: Element | undefined,
): Offered[] {
  const name = (
    element.getAttribute('aria-label') ??
    element.getAttribute('name') ??
    element.textContent
  )
    .trim()
    .slice(0, 30)
    .replace(/\d+/g, '');
  const offers: Offered[] = [];
  const offer = (types: string[], what: string, steps: Planned[], rank: number): void => {
    const type = types.find((each) => handlers.has(each));
    if (type && steps.length > 0)
      offers.push({
        key: `${what} ${element.localName} ${name} ${digest(handlers.get(type)!, 6)}`,
        steps,
        rank,
      });
  };
  const alone = (step: Planned['step']): Planned[] => [{ element, step }];
  const form = element.closest('form');
  if (element === form)
    for (const [what, steps] of formOffers(form))
      offer(['submit', 'action'], what, steps, RANK.submits);
  const isToggle = element.matches('[type=checkbox], [type=radio], details');
  const isLink = element.matches('a[href]');
  const isForOthers = element.matches(PASSIVE) || (form && element === submitterOf(form));
  if ((!isForOthers || handlers.has('click')) && element !== form)
    offer(
      [...CLICKS, ...(isToggle ? ['change'] : [])],
      'click',
      alone({ action: 'click' }),
      LEAVES.test(name) || isLink ? RANK.leaves : RANK.usual,
    );
  offer(['change', 'input'], 'fill', filling(element), form ? RANK.rare : RANK.usual);
  if (events.includes('dblClick'))
    offer(['doubleclick', 'dblclick'], 'dblClick', alone({ action: 'dblClick' }), RANK.usual);
  // An item of a list only lights up.
  if (events.includes('hover') || !element.matches('[role^=menuitem], [role=option]'))
    offer(
      ['mouseenter', 'mouseover', 'pointerenter', 'pointerover', 'pointermove', 'mousemove'],
      'hover',
      alone({ action: 'hover' }),
      RANK.usual,
    );
  if (element === hovered && events.includes('unhover'))
    offer(
      ['mouseleave', 'mouseout', 'pointerleave'],
      'unhover',
      alone({ action: 'unhover' }),
      RANK.usual,
    );
  for (const target of keys.length > 0 && KEYS.some((type) => handlers.has(type))
    ? keyTargetsIn(element)
    : [])
    for (const key of keys)
      offer(
        KEYS,
        `press ${key} on ${kindOf(target)}`,
        [{ element: target, step: { action: 'press', key } }],
        key === 'Escape' ? RANK.leaves : RANK.usual,
      );
  for (const event of events.filter((each) => !GESTURES.includes(each)))
    offer(
      [REACT_NAMES[event] ?? event.toLowerCase()],
      event,
      alone({ action: 'fire', event }),
      RANK.rare,
    );
  return offers;
}

/** An action that a server component defines in place cannot be replaced, so its form is left alone. */
const runsOnServer = (element: Element, listeners: Listeners): boolean =>
  [element, element.closest('form')].some(
    (each) =>
      each &&
      [...handlersOf(each, listeners).values()].some((text) => /["']use server["']/.test(text)),
  );

/** What a user could do on the page, by the handlers that its nodes hold. */
export function domOffers(
  listeners: Listeners,
  gestures: Gestures,
  hovered: Element | undefined,
): Offered[] {
  const onElements = Array.from(document.body.querySelectorAll<HTMLElement>('*')).flatMap(
    (element) => {
      const handlers = handlersOf(element, listeners);
      const isOut =
        handlers.size === 0 ||
        element.matches(':disabled') ||
        element.closest(OUT_OF_REACH) !== null;
      return isOut || runsOnServer(element, listeners)
        ? []
        : elementOffers(element, handlers, gestures, hovered);
    },
  );
  const heard = [document, window, document.body].flatMap((node) => [
    ...handlersOf(node, listeners).keys(),
  ]);
  const pressed = KEYS.some((type) => heard.includes(type))
    ? [...new Set([...gestures.keys, 'Escape'])]
    : [];
  const outside: Planned[] = [{ element: document.body, step: { action: 'click' } }];
  return [
    ...onElements,
    ...pressed.map((key): Offered => ({
      key: `press ${key}`,
      steps: [{ step: { action: 'press', key } }],
      rank: key === 'Escape' ? RANK.leaves : RANK.rare,
    })),
    ...(CLICKS.some((type) => heard.includes(type))
      ? [{ key: 'click outside', steps: outside, rank: RANK.leaves }]
      : []),
  ];
}

export const nativeOffers = (mounted: MountedTree): Offered[] =>
  NATIVE_HANDLERS.flatMap((event, at) =>
    nativeTargets(mounted, event).map(({ locator: target }): Offered => {
      const step: Planned['step'] =
        event === 'press'
          ? { action: 'click', target }
          : event === 'changeText'
            ? { action: 'type', target, text: 'Sample' }
            : { action: 'fire', target, event };
      return {
        key: `${event} ${JSON.stringify(target).replace(/\d+/g, '')}`,
        steps: [{ step }],
        rank: at < 3 ? RANK.usual : RANK.rare,
      };
    }),
  );

/** Later timers are those of caches and of polling. */
const MAX_WAIT = 30_000;

/** What may come of the move before, without the user doing more. */
export function followingOffers(journal: Journal, after: string): Offered[] {
  const milliseconds = Math.ceil(Math.min(...time.delays()));
  const steps: Planned['step'][] = [
    ...(journal.isWaiting ? [{ action: 'succeed' as const }, { action: 'fail' as const }] : []),
    ...(milliseconds <= MAX_WAIT ? [{ action: 'wait' as const, milliseconds }] : []),
  ];
  return steps.map((step) => ({
    key: `${step.action} after ${after}`,
    steps: [{ step }],
    rank: RANK.follows,
  }));
}
