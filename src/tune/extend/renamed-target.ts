import type { Case } from '../../model/case.ts';
import { isLostTarget } from '../../model/lost-target.ts';
import type { Locator, UserStep } from '../../model/steps.ts';
import { escapePattern } from '../../model/support/text.ts';
import type { Renders } from '../search/trials.ts';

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
  const errorAfter = async (count: number): Promise<string | undefined> =>
    (await render({ ...entry, steps: steps.slice(0, count) })).error;
  for (const [at, step] of steps.entries()) {
    const target = 'target' in step ? step.target : undefined;
    const error = target && (await errorAfter(at + 1));
    if (!isLostTarget(error)) continue;
    const aimAt = (change: Partial<Locator>): UserStep[] =>
      steps.with(at, { ...step, target: { ...target, ...change } } as UserStep);
    // Its control has got a twin. The snapshot tells if the first is not the one.
    if (error!.includes('Found multiple')) {
      steps = aimAt({ index: 0 });
      continue;
    }
    const old = nameIn(step);
    if (!old) return entry;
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
    steps = aimAt({ name: fresh[0]! });
  }
  return isLostTarget(await errorAfter(steps.length)) ? entry : { ...entry, steps };
}
