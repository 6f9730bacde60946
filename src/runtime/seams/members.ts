import type { Install } from '../data/answer.ts';
import { isLate, mergedOver } from '../data/reply.ts';
import { Patches } from '../render/patches.ts';

export const answerMembers =
  (owner: object): Install =>
  (patches, value) => {
    if (isLate(value)) return void value(owner);
    for (const [name, given] of Object.entries(value as object)) {
      const before: unknown = Reflect.get(owner, name);
      const merged = mergedOver(before, given);
      // An observable member must go through its setter, or later changes to it would go unseen.
      if (!Object.getOwnPropertyDescriptor(owner, name)?.set) patches.set(owner, name, merged);
      else {
        assignQuietly(owner, name, merged);
        patches.onRestore(() => assignQuietly(owner, name, before));
      }
    }
  };

/** A store may warn of a change from outside its actions. */
function assignQuietly(owner: object, name: string, value: unknown): void {
  const quiet = new Patches();
  quiet.set(console, 'warn', () => {});
  try {
    Reflect.set(owner, name, value);
  } finally {
    quiet.restore();
  }
}
