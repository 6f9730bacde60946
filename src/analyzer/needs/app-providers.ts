import path from 'node:path';
import type { Node } from 'typescript/ast';
import type { Props } from '../../model/value.ts';
import { rootWrappings, wrappingsNamed, writtenProps, type Wrapping } from '../app/app-root.ts';
import { memoize } from '../compiler/memoize.ts';
import { packageOf } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import { isKnownPackage, isRouter, libraryProvidedBy } from '../libraries/libraries.ts';
import type { LibraryProvider } from '../libraries/library.ts';
import { definitionAround } from '../syntax/locals.ts';
import { fileOf, nameOf } from '../syntax/nodes.ts';
import { isExternal } from '../syntax/resolve.ts';
import { isSafeToLoad } from '../syntax/side-effects.ts';
import { contextProvidedBy } from './contexts.ts';
import { passesChildren } from './passing.ts';
import { componentProvider, providerAt, withProps, type Provider } from './providers.ts';
import { providedBy, requirementsOf, type Requirements } from './requirements.ts';

const tagOf = ({ element }: Wrapping): Node => element.openingElement.tagName;

const providerOf = memoize((scope, wrapping: Wrapping): Provider | undefined => {
  const provider = providerAt(scope, tagOf(wrapping));
  return provider && withProps(provider, writtenProps(scope, wrapping.element));
});

/** The providers at the root that a test can draw as they are, with the values that it gives them. */
const rootProviders = memoize((scope, _key: void): [Wrapping, Provider][] =>
  rootWrappings(scope).flatMap((wrapping): [Wrapping, Provider][] => {
    const { target } = wrapping;
    const tag = tagOf(wrapping);
    const isUsable = isExternal(target)
      ? tag.getText().endsWith('Provider') && !isKnownPackage(target.specifier.text)
      : contextProvidedBy(scope, tag) !== undefined ||
        (/Providers?$/.test(tag.getText()) &&
          passesChildren(scope, target) &&
          isSafeToLoad(scope, target.getSourceFile()));
    const provider = isUsable ? providerOf(scope, wrapping) : undefined;
    return provider && !provider.need.provides.some(isRouter) ? [[wrapping, provider]] : [];
  }),
);

/** It holds several providers, and nothing else is needed around it but libraries. */
function isWhole(scope: Scope, { definition, via }: Provider): boolean {
  if (!definition || via) return false;
  const inner = rootWrappings(scope).filter(
    (wrapping) =>
      fileOf(wrapping.element) === fileOf(definition) &&
      wrapping.element.pos >= definition.pos &&
      wrapping.element.end <= definition.end &&
      /Provider$|Config$/.test(tagOf(wrapping).getText()),
  );
  return (
    (inner.length > 1 || nameOf(definition)!.endsWith('Providers')) &&
    !requirementsOf(scope, definition).contexts.some(({ required }) => required)
  );
}

/** Those at the root that the component has a use for, outermost first. A nested layout's come first among equals. */
export function appProvidersFor(
  scope: Scope,
  component: Node,
  { reads, libraries, imports }: Requirements,
): { whole?: Provider; single: Provider[] } {
  if (reads.size + libraries.length + imports.length === 0) return { single: [] };
  const isUseful = ({ need: { provides }, via }: Provider): boolean =>
    via && provides.length === 0
      ? // Its source cannot be read, so any use of its package may need it.
        imports.some(
          ({ target }) => packageOf(target.specifier.text) === packageOf(via.specifier.text),
        )
      : provides.some(
          (id) =>
            reads.has(id) || libraries.some(({ library }) => library.id === id && !library.isFresh),
        );
  const isAbove = ([{ element }]: [Wrapping, Provider]): boolean =>
    fileOf(component).startsWith(`${path.posix.dirname(fileOf(element))}/`);
  const all = rootProviders(scope);
  // A provider's own test must not stand inside itself.
  const isItself = all.some(([, { definition }]) => definition === component);
  const own = providedBy(scope, component);
  const useful = all.filter(
    ([, provider]) =>
      provider.definition !== component &&
      isUseful(provider) &&
      !imports.some(
        ({ target }) => JSON.stringify(target.names) === JSON.stringify(provider.via?.names),
      ),
  );
  const chosen = useful.filter(([, { need }], index) => {
    const rivals = useful.filter(([, other]) => other.need.id === need.id);
    return (rivals.findLast(isAbove) ?? rivals[0]) === useful[index];
  });
  const providers = chosen.map(([, provider]) => provider);
  // With made-up props it would be no more the app's own than its parts are.
  const whole = providers.find(
    (provider) =>
      isWhole(scope, provider) &&
      !provider.need.generated &&
      !isItself &&
      !own.some((id) => provider.need.provides.includes(id)),
  );
  return { whole, single: providers.filter((provider) => !isWhole(scope, provider)) };
}

const isProviderOf = (library: LibraryProvider, { target }: Wrapping): boolean =>
  isExternal(target) && libraryProvidedBy(target) === library;

/** The props that the project gives to a library's provider: at its root, or else anywhere. */
export function propsGivenTo(scope: Scope, library: LibraryProvider): Props {
  const isIt = (wrapping: Wrapping): boolean => isProviderOf(library, wrapping);
  const wrapping = rootWrappings(scope).find(isIt) ?? wrappingsNamed(scope, 'Provider').find(isIt);
  return wrapping ? writtenProps(scope, wrapping.element) : {};
}

/** The project's plainest component that sets a library's provider up, with nothing more to give it. */
export function ownProviderOf(scope: Scope, library: LibraryProvider): Provider | undefined {
  const isPlain = (holder: Node): boolean =>
    passesChildren(scope, holder) &&
    isSafeToLoad(scope, holder.getSourceFile()) &&
    !requirementsOf(scope, holder).contexts.some(({ required }) => required);
  return wrappingsNamed(scope, 'Provider')
    .filter((wrapping) => isProviderOf(library, wrapping))
    .flatMap(({ element }) => definitionAround(element) ?? [])
    .filter(isPlain)
    .flatMap((holder) => componentProvider(scope, holder) ?? [])
    .filter(({ need }) => !need.generated && !need.provides.some(isRouter))
    .sort((a, b) => a.need.provides.length - b.need.provides.length)[0];
}
