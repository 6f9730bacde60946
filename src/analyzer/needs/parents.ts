import type { Node } from 'typescript/ast';
import { elementsOf } from '../app/places.ts';
import { memoize } from '../compiler/memoize.ts';
import { packageOf } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import { isKnownPackage } from '../libraries/libraries.ts';
import { definitionAround } from '../syntax/locals.ts';
import { ancestorsOf, isElement, openingOf } from '../syntax/nodes.ts';
import { enterPackage, isExternal, resolve } from '../syntax/resolve.ts';
import type { External, Target } from '../syntax/resolve.ts';
import { providerAt, type Provider } from './providers.ts';
import { providedBy, requirementsOf, type Requirements } from './requirements.ts';

const MAX_LEVELS = 4;

/** The tags around the nearest place where the project draws a component, innermost first. */
export const tagsAround = memoize((scope, component: Node): Node[] => {
  const tags: Node[] = [];
  let current: Node | undefined = component;
  for (let level = 0; current && level < MAX_LEVELS; level++) {
    const element: Node | undefined = elementsOf(scope, current).find(
      (place) => definitionAround(place) !== current,
    );
    if (!element) break;
    tags.push(
      ...[...ancestorsOf(element)].filter(isElement).map((outer) => openingOf(outer).tagName),
    );
    current = definitionAround(element);
  }
  return tags.filter((tag) => !/^[a-z]\w*$/.test(tag.getText()));
});

/** `Menu` for `MenuItem`, `Menu.Item` and `useMenu`, and `Tab` for `Tabs`. */
const familyOf = ({ specifier, names }: External): string =>
  `${packageOf(specifier.text)} ${/^(?:use)?([A-Z][a-z]*?)s?(?![a-z])/.exec(names[0] ?? '')?.[1]}`;

/**
 * The parents of a part from a package whose source cannot be read, outermost first: those of its
 * family that stand around it where the project draws it.
 */
export function parentsInUse(scope: Scope, component: Node, { imports }: Requirements): Provider[] {
  const isOfFamily = (family: string, target: Target | undefined): boolean =>
    target !== undefined &&
    (isExternal(target)
      ? familyOf(target) === family
      : requirementsOf(scope, target).imports.some(
          (used) => used.inside.length === 0 && familyOf(used.target) === family,
        ));
  const families = imports
    .filter(
      ({ target }) =>
        !isKnownPackage(target.specifier.text) && /^(use)?[A-Z]/.test(target.names[0] ?? ''),
    )
    .filter(({ target, inside }) => !inside.some((outer) => isOfFamily(familyOf(target), outer)))
    .filter(({ target }) => enterPackage(scope, target) === undefined)
    .map(({ target }) => target);
  if (families.length === 0) return [];
  const isParent = (tag: Node): boolean => {
    const outer = resolve(scope, tag);
    const isSame = (part: External): boolean =>
      outer !== undefined && isExternal(outer) && outer.names.join() === part.names.join();
    return (
      outer !== component &&
      families.some((part) => !isSame(part) && isOfFamily(familyOf(part), outer))
    );
  };
  return tagsAround(scope, component)
    .filter(isParent)
    .flatMap((tag) => providerAt(scope, tag) ?? [])
    .reverse();
}

/** What gives a component the context `id` where the project draws it, innermost first. */
export const providersInUse = (scope: Scope, component: Node, id: string): Provider[] =>
  tagsAround(scope, component).flatMap((tag) => {
    const target = resolve(scope, tag);
    return (target && providedBy(scope, target).includes(id) && providerAt(scope, tag)) || [];
  });
