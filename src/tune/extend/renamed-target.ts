import type { Case } from '../../model/case.ts';
import type { Locator, UserStep } from '../../model/steps.ts';
import { escapePattern } from '../../model/support/text.ts';
import type { Outcome } from '../messages.ts';
import type { Renders } from '../search/trials.ts';

const LOST = /^Unable to find/;

const nameIn = (step: UserStep): { role: string; name: string } | undefined => {
  const target = 'target' in step ? step.target : undefined;
  return target && 'role' in target && target.name !== undefined
    ? { role: target.role, name: target.name }
    : undefined;
};

/**
 * A case whose step has lost its control, with that control under its new name. That is the only one
 * of its role whose name no stored snapshot holds. The title stays, so the old snapshot still judges it.
 */
export async function withRenamedTargets(
  entry: Case,
  stored: string,
  render: Renders,
): Promise<Case> {
  let steps = entry.steps ?? [];
  const isLost = async (count: number): Promise<boolean> =>
    LOST.test((await render({ ...entry, steps: steps.slice(0, count) })).error ?? '');
  if (steps.length === 0 || !(await isLost(steps.length))) return entry;
  for (const [at, step] of steps.entries()) {
    const old = nameIn(step);
    if (!old || !(await isLost(at + 1))) continue;
    const { lines = [] } = await render(
      { ...entry, steps: at > 0 ? steps.slice(0, at) : undefined },
      { prints: 'roles' },
    );
    const names = lines.flatMap((line) => {
      const [, role, name] = /^\s*(\w+) ("(?:[^"\\]|\\.)*")/.exec(line) ?? [];
      return role === old.role ? [JSON.parse(name!) as string] : [];
    });
    const isStored = (name: string): boolean =>
      new RegExp(`(^[\\s+-]*|")${escapePattern(name)}\\s*($|")`, 'm').test(stored);
    const fresh = [...new Set(names)].filter((name) => !isStored(name));
    if (fresh.length !== 1) return entry;
    steps = steps.with(at, {
      ...step,
      target: { ...(step as { target: Locator }).target, name: fresh[0]! },
    } as UserStep);
  }
  return (await isLost(steps.length)) ? entry : { ...entry, steps };
}

export const hasLostTarget = ({ error = '' }: Outcome): boolean => LOST.test(error);
