import { groupBy } from '../../model/support/group-by.ts';
import { digest } from '../../store/digest.ts';
import type { Gestures } from '../messages.ts';
import { AIM, aimAt } from './aim.ts';
import { boxesWith, fieldKindOf, isTextField, submitterOf } from './forms/fields.ts';
import { fill, pick } from './forms/filling.ts';
import { formOffers, holderSentBy } from './forms/form-offers.ts';
import { fileFor } from './forms/sample-file.ts';
import { handlersOf, type Listeners } from './listeners.ts';
import { RANK, type PossibleAction } from './offers.ts';
import type { OwnHandlers } from './own-handlers.ts';
import { taking, type Planned, type Run } from './stepper.ts';

export interface Page {
  listeners: Listeners;
  own: OwnHandlers;
  gestures: Gestures;
  /** The component's own handlers that were seen to work. */
  called: Set<number>;
  hovered?: Element;
}

const LEAVES = /^(cancel|close|no\b|dismiss|back|×|x$)/i;
const CLICKS = ['click', 'mousedown', 'pointerdown', 'mouseup', 'pointerup'];
const KEYS = ['keydown', 'keyup', 'keypress'];
const HOVERS = [
  'mouseenter',
  'mouseover',
  'pointerenter',
  'pointerover',
  'pointermove',
  'mousemove',
];

/** The others among the named events are fired, since no gesture of user-event stands for them. */
const GESTURES = ['hover', 'unhover', 'dblClick'];
const POPUPS = '[role=dialog], [role=alertdialog], [role=menu], [role=listbox]';
/** A package listens on these only to keep the focus or a selection in place. */
const PASSIVE = `label, [role=tablist], ${POPUPS}`;
const REACT_NAMES: Record<string, string> = { focusIn: 'focus', focusOut: 'blur' };

/** The last two are how libraries mark the page behind a modal. */
const OUT_OF_REACH = '[hidden], [inert], body > [aria-hidden=true] *, [data-aria-hidden] *';
const FOCUSABLE =
  ':is(button, input, select, textarea, a[href], [tabindex]):not(:disabled, [aria-hidden=true])';
const MAX_KEY_TARGETS = 2;
/** Moves on one handler, which many rows may share, and inside one widget. */
const GROUP_SIZES = { handler: 3, widget: 5 };

const kindOf = (element: Element): string => element.getAttribute('role') ?? element.localName;

const nameOf = (element: Element): string =>
  (element.getAttribute('aria-label') ?? element.getAttribute('name') ?? element.textContent)
    .trim()
    .slice(0, 30)
    .replace(/\d+/g, '');

/** A key goes to what has the focus, so a container hears it from the controls inside. */
function keyTargetsIn(element: HTMLElement): HTMLElement[] {
  const inside = Array.from(element.querySelectorAll<HTMLElement>(FOCUSABLE));
  const controls = inside.filter((each) => !each.querySelector(FOCUSABLE));
  const firsts = groupBy(controls, kindOf).map((same) => same[0]!);
  return firsts.length > 0 ? firsts.slice(0, MAX_KEY_TARGETS) : [element];
}

/** A way to set off the first of `types` that an element listens to. */
type Way = [types: string[], what: string, run: Run, rank: number];

function* fieldWays(element: HTMLElement, { gestures }: Page): Generator<Way> {
  const kind = fieldKindOf(element);
  const rank = element.closest('form') ? RANK.rare : RANK.usual;
  const picking: Run = (stepper) => pick(stepper, element, gestures).then(() => undefined);
  const filling: Run = (stepper) => fill(stepper, element, gestures).then(() => undefined);
  const isLaterBox = isTextField(element) && boxesWith(element).indexOf(element) > 0;
  if (kind === 'picker') yield [['change', ...CLICKS], 'pick', picking, RANK.usual];
  if (kind === 'select' || kind === 'file' || (isTextField(element) && !isLaterBox))
    yield [['change', 'input'], 'fill', filling, kind === 'file' ? RANK.usual : rank];
}

function* dragWays(element: HTMLElement, { gestures, listeners }: Page): Generator<Way> {
  const fire = (target: HTMLElement, event: string): Planned => ({
    element: target,
    step: { action: 'fire', event },
  });
  const input = element.querySelector('input[type=file]');
  if (gestures.file ?? input) {
    const file = fileFor(input ?? document.querySelector('input[type=file]'), gestures);
    yield [
      ['drop'],
      'drop a file',
      taking({ element, step: { action: 'drop', file } }),
      RANK.usual,
    ];
  }
  const place =
    element.matches('[draggable=true]') &&
    Array.from(document.body.querySelectorAll<HTMLElement>('*')).findLast(
      (other) => !other.contains(element) && handlersOf(other, listeners).has('drop'),
    );
  if (place)
    yield [
      ['dragstart'],
      'drag',
      taking(
        fire(element, 'dragStart'),
        fire(place, 'dragOver'),
        fire(place, 'drop'),
        fire(element, 'dragEnd'),
      ),
      RANK.usual,
    ];
}

function* waysOn(element: HTMLElement, handlers: Map<string, unknown>, page: Page): Generator<Way> {
  const { keys, events } = page.gestures;
  const alone = (step: Planned['step']): Run => taking({ element, step });
  const form = element.closest('form');
  const isToggle = element.matches('[type=checkbox], [type=radio], details');
  const isForOthers = element.matches(PASSIVE) || (form && element === submitterOf(form));
  const leaves = LEAVES.test(nameOf(element)) || element.matches('a[href]');
  yield* fieldWays(element, page);
  if ((!isForOthers || handlers.has('click')) && element !== form)
    yield [
      [...CLICKS, ...(isToggle ? ['change'] : [])],
      'click',
      alone({ action: 'click' }),
      leaves ? RANK.leaves : RANK.usual,
    ];
  if (events.includes('dblClick'))
    yield [['doubleclick', 'dblclick'], 'dblClick', alone({ action: 'dblClick' }), RANK.usual];
  // An item of a list only lights up.
  if (
    events.includes('hover') ||
    !element.matches('[role^=menuitem], [role=option], [role=gridcell]')
  )
    yield [HOVERS, 'hover', alone({ action: 'hover' }), RANK.usual];
  if (element === page.hovered && events.includes('unhover'))
    yield [
      ['mouseleave', 'mouseout', 'pointerleave'],
      'unhover',
      alone({ action: 'unhover' }),
      RANK.usual,
    ];
  if (KEYS.some((type) => handlers.has(type))) {
    for (const target of keys.length > 0 ? keyTargetsIn(element) : [])
      for (const key of keys)
        yield [
          KEYS,
          `press ${key} on ${kindOf(target)}`,
          taking({ element: target, step: { action: 'press', key } }),
          key === 'Escape' ? RANK.leaves : RANK.usual,
        ];
    // A kit calls `onClose` for this key, though the source never names it.
    const popup = !keys.includes('Escape') && element.querySelector<HTMLElement>(POPUPS);
    if (popup && page.own.siteOf(element)?.isComponent)
      yield [
        KEYS,
        'press Escape',
        taking({ element: popup, step: { action: 'press', key: 'Escape' } }),
        RANK.leaves,
      ];
  }
  yield* dragWays(element, page);
  for (const event of events.filter((each) => !GESTURES.includes(each)))
    yield [
      [REACT_NAMES[event] ?? event.toLowerCase()],
      event,
      alone({ action: 'fire', event }),
      RANK.rare,
    ];
}

/** The choices of a list most likely run one handler in one way. */
const CHOICES = '[role=option], [role=gridcell], [role=gridcell] *';

function elementOffers(
  element: HTMLElement,
  handlers: Map<string, unknown>,
  page: Page,
): PossibleAction[] {
  const { own, called } = page;
  return [...waysOn(element, handlers, page)].flatMap(
    ([types, what, run, rank]): PossibleAction[] => {
      const type = types.find((each) => handlers.has(each));
      const aimed = type && aimAt(element, types, handlers, own, called);
      if (!aimed) return [];
      const { handler, site } = aimed;
      // Sending the form fills its fields, so one is filled alone only for a handler that waits.
      const isOpen = handler ? !called.has(handler.hit) : site?.isChildless;
      if (/^(fill|pick)$/.test(what) && element.closest('form') && !isOpen) return [];
      const hits = [...(site?.handlers.values() ?? [])].map(({ hit }) => hit).join();
      const isEscape = what === 'press Escape';
      const aim = isEscape && aimed.aim > AIM.inside ? AIM.inside : aimed.aim;
      const group = handler
        ? { name: `own:${handler.hit} ${what};`, size: GROUP_SIZES.handler }
        : site?.isChildless && !isEscape
          ? { name: `in:${hits} `, size: GROUP_SIZES.widget }
          : undefined;
      const name = !handler && element.matches(CHOICES) ? kindOf(element) : nameOf(element);
      const place = group?.name ?? (site?.isComponent ? `in:${hits};` : '');
      const code = digest(own.textOf(handlers.get(type)), 6);
      // What a widget is for lies in its choices, and not in the buttons that page through them.
      const order = element.matches(CHOICES) && aim === AIM.inside ? rank - 0.5 : rank;
      return [
        {
          key: `${what} ${element.localName} ${name} ${code} ${place}`,
          run,
          rank: order,
          aim,
          element,
          line: handler?.line,
          group,
        },
      ];
    },
  );
}

function sendingOffers(
  element: HTMLElement,
  handlers: Map<string, unknown>,
  page: Page,
): PossibleAction[] {
  const { own, gestures, listeners } = page;
  const mightSend = (button: Element): boolean =>
    button.matches('button:not([role], [aria-haspopup], form *)') &&
    /\p{L}/u.test(button.textContent) &&
    !LEAVES.test(nameOf(button)) &&
    handlersOf(button, listeners).has('click');
  const isForm = element.matches('form') && (handlers.has('submit') || handlers.has('action'));
  const button =
    !isForm && mightSend(element) && own.siteOf(element)?.handlers.has('click')
      ? element
      : undefined;
  const holder = button ? holderSentBy(button, mightSend) : isForm && element;
  if (!holder) return [];
  const handler = handlers.get(button ? 'click' : 'submit') ?? handlers.get('action');
  const line = own.siteOf(element)?.handlers.get(button ? 'click' : 'submit')?.line;
  const name = nameOf(button ?? submitterOf(element) ?? element);
  return formOffers(holder, { schemas: own.schemas, gestures }, button).map(([what, run]) => ({
    key: `${what} form ${name} ${digest(own.textOf(handler), 6)} own:form`,
    run,
    rank: what === 'fill in required' || what === 'empty' ? RANK.rare : RANK.submits,
    aim: AIM.own,
    line,
  }));
}

/** An action that a server component defines in place cannot be replaced, so its form is left alone. */
const runsOnServer = (element: Element, { listeners, own }: Page): boolean =>
  [element, element.closest('form')].some(
    (each) =>
      each &&
      [...handlersOf(each, listeners).values()].some((handler) =>
        /["']use server["']/.test(own.textOf(handler)),
      ),
  );

/** A file input is most often hidden behind a button. */
const isInReach = (element: Element): boolean =>
  !(element.matches('input[type=file]') ? element.parentElement! : element).closest(OUT_OF_REACH);

/** What a user could do on the page, by the handlers that its nodes hold. */
export function domOffers(page: Page): PossibleAction[] {
  const { listeners, gestures } = page;
  const onElements = Array.from(document.body.querySelectorAll<HTMLElement>('*')).flatMap(
    (element) => {
      const handlers = handlersOf(element, listeners);
      if (handlers.size === 0 || !isInReach(element) || runsOnServer(element, page)) return [];
      return [
        ...sendingOffers(element, handlers, page),
        ...(element.matches(':disabled') ? [] : elementOffers(element, handlers, page)),
      ];
    },
  );
  const heard = [document, window, document.body].flatMap((node) => [
    ...handlersOf(node, listeners).keys(),
  ]);
  const pressed = KEYS.some((type) => heard.includes(type))
    ? [...new Set([...gestures.keys, 'Escape'])]
    : [];
  const outside = taking({ element: document.body, step: { action: 'click' } });
  return [
    ...onElements,
    ...pressed.map((key): PossibleAction => ({
      key: `press ${key}${gestures.keys.includes(key) ? ' own:page' : ''}`,
      run: taking({ step: { action: 'press', key } }),
      rank: key === 'Escape' ? RANK.leaves : RANK.rare,
      aim: AIM.named,
    })),
    ...(CLICKS.some((type) => heard.includes(type))
      ? [{ key: 'click outside', run: outside, rank: RANK.leaves, aim: AIM.named }]
      : []),
  ];
}
