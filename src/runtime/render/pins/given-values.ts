import { isPlain } from '../../../model/support/objects.ts';
import { isElement } from '../elements.ts';
import { Patches } from '../patches.ts';

const MAX_OBJECTS = 2000;

/** The cases of a written test share their values, so what a component does to one is undone. */
export function keepGivenValues(patches: Patches, given: unknown): void {
  const found = new Set<unknown>([given]);
  for (const value of found) {
    if (typeof value !== 'object' || value === null || found.size > MAX_OBJECTS) continue;
    if (isElement(value)) found.add(value.props);
    if ('$$typeof' in value || !(Array.isArray(value) || isPlain(value))) continue;
    const before = Object.getOwnPropertyDescriptors(value);
    for (const { value: part } of Object.values(before) as PropertyDescriptor[]) found.add(part);
    if (Object.isFrozen(value)) continue;
    patches.onRestore(() => {
      for (const key of Object.keys(value))
        if (!Object.hasOwn(before, key)) Reflect.deleteProperty(value, key);
      for (const [key, member] of Object.entries(before))
        Reflect.defineProperty(value, key, member);
    });
  }
}
