import type { StepsContext } from '../../model/interaction.ts';
import type { Locator } from '../../model/steps.ts';
import type { Callback } from '../play/recorders.ts';
import type { Holder } from '../render/fibers.ts';
import { MountedTree } from '../render/mounted-tree.ts';
import type { StepsSetting } from './context.ts';
import { brief } from './journal.ts';

export const NATIVE_HANDLERS = [
  'press',
  'changeText',
  'valueChange',
  'longPress',
  'focus',
  'blur',
  'submitEditing',
  'pressIn',
  'pressOut',
];

const handlerName = (event: string): string => `on${event[0]!.toUpperCase()}${event.slice(1)}`;

export interface NativeTarget {
  props: Record<string, unknown>;
  /** What it could be found by, the most telling first. */
  locator: Locator;
}

function locatorOf({ props, text }: Holder): Locator {
  const label = props.accessibilityLabel ?? props['aria-label'];
  if (typeof label === 'string') return { label };
  if (typeof props.placeholder === 'string' && props.placeholder.trim())
    return { placeholder: props.placeholder };
  return text.trim()
    ? { text: text.trim().slice(0, 60) }
    : { selector: typeof props.testID === 'string' ? props.testID : '*' };
}

/** The components that answer an event, each with a locator that finds just it. */
export function nativeTargets(mounted: MountedTree, event: string): NativeTarget[] {
  const found = mounted
    .holdersOf(handlerName(event))
    .filter(({ props }) => !props.disabled && props.editable !== false)
    .map((holder) => ({ props: holder.props, locator: locatorOf(holder) }));
  return found.map((target) => {
    const alike = found.filter(
      ({ locator }) => JSON.stringify(locator) === JSON.stringify(target.locator),
    );
    return alike.length > 1
      ? { ...target, locator: { ...target.locator, index: alike.indexOf(target) } }
      : target;
  });
}

const nothing = (): void => {};
const nativeEvent = (): object => ({
  nativeEvent: {},
  persist: nothing,
  preventDefault: nothing,
  stopPropagation: nothing,
});

/** Presses and text input for the test renderer. */
export function deviceOf(mounted: MountedTree, { perform }: StepsSetting): StepsContext['device'] {
  const call = (
    target: Locator,
    event: string,
    argumentFor: (props: Record<string, unknown>) => unknown,
  ): Promise<void> =>
    perform(() => {
      const keyOfLocator = ({ index = 0, ...named }: Locator): string =>
        JSON.stringify([named, index]);
      const { props } =
        nativeTargets(mounted, event).find(
          ({ locator }) => keyOfLocator(locator) === keyOfLocator(target),
        ) ?? {};
      if (!props)
        throw new Error(
          `Unable to find an element with ${handlerName(event)} and ${brief(target)}.`,
        );
      (props[handlerName(event)] as Callback)(argumentFor(props));
    });
  return {
    press: (target) => call(target, 'press', nativeEvent),
    type: (target, text) => call(target, 'changeText', () => text),
    fire: (target, event) =>
      call(target, event, ({ value }) => (event === 'valueChange' ? !value : nativeEvent())),
  };
}
