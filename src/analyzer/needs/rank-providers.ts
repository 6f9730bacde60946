import path from 'node:path';
import type { Node } from 'typescript/ast';
import { isLibraryFile } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import { fileOf, nameOf } from '../syntax/nodes.ts';
import { resolve } from '../syntax/resolve.ts';
import { tagsAround } from './parents.ts';
import { passesChildren } from './passing.ts';
import type { Provider } from './providers.ts';
import { requirementsOf } from './requirements.ts';

/** Lower is better: a plain provider, or the parent that the component is named and filed after. */
function distance(
  scope: Scope,
  { need, definition, isIndirect }: Provider,
  component: Node,
): number {
  if (!definition) return 20;
  const name = nameOf(definition) ?? path.parse(fileOf(definition)).name;
  const isNamesake = (nameOf(component) ?? path.parse(fileOf(component)).name).startsWith(
    name.replace(/Root$|s$/, ''),
  );
  const isNear = path.dirname(fileOf(definition)) === path.dirname(fileOf(component));
  return (
    (isIndirect ? 30 : 0) +
    (name.endsWith('Provider') ? 0 : isNamesake ? 3 : 8) +
    (fileOf(definition) === fileOf(component) ? 0 : isNear ? 1 : 3) +
    (need.generated?.fields.length ?? 0) +
    requirementsOf(scope, definition).contexts.filter(({ required }) => required).length / 2
  );
}

export const HAS_STATE = /\buse(?!Memo|Callback|Context|Ref|Id)[A-Z]/;

/** A provider that waits for a user or for data would draw only its spinner. */
const waits = (scope: Scope, { definition }: Provider): boolean =>
  definition !== undefined &&
  !isLibraryFile(fileOf(definition)) &&
  (nameOf(definition) ?? '').endsWith('Provider') &&
  HAS_STATE.test(definition.getText()) &&
  !passesChildren(scope, definition);

/**
 * The best of a context's providers is the root's, then the part's parent where the project draws
 * it, then the nearest. `chain` ends in what needs the context.
 */
export function rankProviders(
  scope: Scope,
  providers: Provider[],
  chain: Node[],
  { atRoot, required }: { atRoot: Provider[]; required: boolean },
): { best?: Provider; nearest?: Provider; others: Provider[] } {
  const needy = chain.at(-1)!;
  const sorted = providers.toSorted(
    (a, b) => distance(scope, a, needy) - distance(scope, b, needy),
  );
  const [nearest] = sorted;
  if (!nearest || sorted.length === 1 || !required)
    return { best: nearest, others: sorted.slice(1) };
  const inUse = (): Provider | undefined =>
    tagsAround(scope, chain[0]!)
      .map((tag) => resolve(scope, tag))
      .map((outer) =>
        sorted.find(({ definition, need }) => definition === outer && !need.generated),
      )
      .find((provider) => provider && !waits(scope, provider));
  const isPlain = nearest.need.id.endsWith('Provider');
  const best =
    sorted.find((provider) => atRoot.includes(provider)) ??
    (waits(scope, nearest) ? sorted.find(({ definition }) => !definition) : undefined) ??
    (isPlain ? undefined : inUse()) ??
    nearest;
  return { best, nearest, others: sorted.filter((other) => other !== best) };
}
