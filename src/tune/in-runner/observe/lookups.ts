import { Patches } from '../../../runtime/render/patches.ts';
import { isProjectFile } from '../../../runtime/seams/loading/code-origin.ts';
import { framesAbove } from './callers.ts';

/** Gives the ids that the project's code looks for in vain. An application's page has some that a test's lacks. */
export function watchLookups(patches: Patches): Set<string> {
  const ids = new Set<string>();
  if (typeof document !== 'object') return ids;
  for (const [method, form] of [
    ['getElementById', /^([\w-]+)$/],
    ['querySelector', /^#([\w-]+)$/],
  ] as const) {
    const original = Reflect.get(document, method) as (query: string) => unknown;
    patches.set(document, method, function find(query: string) {
      const found = original.call(document, query);
      const id = found === null ? form.exec(query)?.[1] : undefined;
      if (id && isProjectFile(framesAbove(find, 1)[0]?.file ?? '')) ids.add(id);
      return found;
    });
  }
  return ids;
}
