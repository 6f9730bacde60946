import type { Steps, StepsContext } from '../../model/interaction.ts';
import { UPLOADED_FILE, type Locator, type SampleFile, type UserStep } from '../../model/steps.ts';
import { nth } from './context.ts';
import { brief } from './journal.ts';

/** All that a locator matches but for its index. */
export function matchesOf({ screen, container }: StepsContext, target: Locator): HTMLElement[] {
  if ('role' in target)
    return screen.queryAllByRole(
      target.role,
      target.name === undefined ? {} : { name: target.name },
    );
  if ('label' in target) return screen.queryAllByLabelText(target.label);
  if ('placeholder' in target) return screen.queryAllByPlaceholderText(target.placeholder);
  if ('text' in target) return screen.queryAllByText(target.text);
  return Array.from(container.ownerDocument.querySelectorAll(target.selector));
}

function locate(context: StepsContext, target: Locator): HTMLElement {
  const matches = matchesOf(context, target);
  const { index, ...named } = target;
  if (matches.length === 1 || (matches.length > 0 && (index !== undefined || 'selector' in target)))
    return nth(matches, index ?? 0);
  throw new Error(
    `${matches.length === 0 ? 'Unable to find an element' : 'Found multiple elements'} with ${brief(named)}.`,
  );
}

const fileOf = ({ name, type, text }: SampleFile): File => new File([text], name, { type });

/** Does what the printed step does. `element` is its target, where that is at hand. */
export async function performStep(
  context: StepsContext,
  step: UserStep,
  element?: HTMLElement,
): Promise<void> {
  if (step.action === 'wait') return context.advance(step.milliseconds);
  if (step.action === 'succeed' || step.action === 'fail') return context.pending[step.action]();
  if (step.action === 'respond') return context.pending.respond(step.status);
  const { target } = step as { target?: Locator };
  if ('device' in context && target) {
    if (step.action === 'type') return context.device.type(target, step.text);
    return step.action === 'fire'
      ? context.device.fire(target, step.event)
      : context.device.press(target);
  }
  const { userEvent, fireEvent } = context;
  const found = (element ?? (target && locate(context, target)))!;
  switch (step.action) {
    case 'press':
      return context.press(step.key, found);
    case 'type':
      return userEvent.type(found, step.text);
    case 'choose':
      return userEvent.selectOptions(found, step.text);
    case 'upload':
      return userEvent.upload(found, fileOf(step.file ?? UPLOADED_FILE));
    case 'drop':
      fireEvent.drop(found, { dataTransfer: { files: [fileOf(step.file)] } });
      return context.advance(0);
    case 'paste':
      return userEvent.paste(step.text);
    case 'fire':
      fireEvent[step.event as 'error'](found);
      return context.advance(0);
    default:
      return userEvent[step.action](found);
  }
}

/** Stored steps, as the function that a written test has for them. */
export const stepsOf =
  (steps: UserStep[]): Steps =>
  async (context) => {
    for (const step of steps) await performStep(context, step);
  };
