import { SnappifyError } from '../../model/errors.ts';
import type { CheckContext, CustomCheck } from '../../model/interaction.ts';
import { expect, show } from '../play/expect.ts';
import { portalNodes } from '../render/fibers.ts';
import { CHECKS } from './built-in.ts';

const MAX_MARKUP = 1500;

export interface Checked {
  /** The element that the tree's root was made on. */
  container: HTMLElement;
  props: Record<string, unknown>;
  customChecks?: Record<string, CustomCheck> | undefined;
}

function outermostElements(container: HTMLElement): Element[] {
  const portals = portalNodes(container).filter((node) => !container.contains(node));
  return [
    ...Array.from(container.children),
    ...portals.filter((node): node is Element => 'matches' in node),
  ];
}

function finder(container: HTMLElement): CheckContext['find'] {
  return (selector) => [
    ...new Set(
      outermostElements(container).flatMap((element) => [
        ...(element.matches(selector) ? [element] : []),
        ...Array.from(element.querySelectorAll(selector)),
      ]),
    ),
  ];
}

async function faultOf(
  name: string,
  argument: unknown,
  { container, props, customChecks = {} }: Checked,
): Promise<string | undefined> {
  const context = { container, props, expect, find: finder(container) };
  if (Object.hasOwn(customChecks, name)) {
    return (await customChecks[name]!(context, argument)) === false
      ? 'it returned false'
      : undefined;
  }
  if (!Object.hasOwn(CHECKS, name)) {
    throw new SnappifyError({
      cause: `There is no check named ${name}.`,
      remedy: `Use one of ${Object.keys({ ...CHECKS, ...customChecks }).join(', ')};\nor add yours to \`checks\` in snappify.config.tsx.`,
    });
  }
  const check = CHECKS[name as keyof typeof CHECKS];
  if (check.accepts(argument)) return check.fault(context, argument as never);
  throw new SnappifyError({
    cause: `${name} cannot take ${show(argument)}.`,
    remedy: `Give it ${check.form}.`,
  });
}

/** Runs one check on a live tree, and throws if it fails. */
export async function runCheck(name: string, argument: unknown, checked: Checked): Promise<void> {
  const fault = await faultOf(name, argument, checked);
  if (!fault) return;
  const markup = outermostElements(checked.container)
    .map((element) => element.outerHTML)
    .join('\n');
  throw new SnappifyError({
    cause: `${name} failed: ${fault}`,
    remedy: `The output: ${markup.length > MAX_MARKUP ? `${markup.slice(0, MAX_MARKUP)}…` : markup || 'no elements'}`,
  });
}
