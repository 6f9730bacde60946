import path from 'node:path';
import type { Node } from 'typescript/ast';
import type { Need } from '../../model/component.ts';
import type { ComponentProps } from '../components/component-props.ts';
import { isLibraryFile, packageOf } from '../paths.ts';
import type { Scope } from '../scope.ts';
import { fileOf, nameOf } from '../syntax/nodes.ts';
import { findPackage } from '../syntax/package-source.ts';
import type { External } from '../syntax/resolve.ts';
import { filesMentioning } from '../syntax/search.ts';
import { readUsage } from '../usage/read-usage.ts';
import { hostsFor } from './hosts.ts';
import type { Library } from './libraries.ts';
import { packageProviders } from './package-providers.ts';
import { componentProviders, projectProviders, type Provider } from './providers.ts';
import { requirementsOf, type ContextRequirement } from './requirements.ts';

const MAX_CHAIN = 6;
const MAX_SPARES = 2;

/** What must stand around a component, outermost first. Adds to the definitions and notices of `props`. */
export function readNeeds(scope: Scope, component: Node, props: ComponentProps): Need[] {
  const fromLibraries: Need[] = [];
  const needs: Need[] = [];
  let innermostHost: string | undefined;
  const isMet = (id: string): boolean =>
    [...fromLibraries, ...needs].some((need) => !need.spare && need.provides.includes(id));

  const add = (
    { need, definitions, definition, via }: Provider,
    chain: Node[],
    spare: boolean,
  ): void => {
    if (needs.some(({ id, spare: wasSpare }) => id === need.id && (spare || !wasSpare))) return;
    if (definition && !spare) meet(definition, [...chain, definition], via);
    if (definition && !spare && !via)
      innermostHost = readUsage(scope, definition)?.children.hosts[0] ?? innermostHost;
    Object.assign(props.definitions, definitions);
    const earlier = needs.findIndex(({ id }) => id === need.id);
    if (earlier >= 0) needs.splice(earlier, 1);
    needs.push(spare ? { ...need, spare } : need);
  };
  const usable = (providers: Provider[], chain: Node[]): Provider[] =>
    providers
      .filter(({ definition }) => !definition || !chain.includes(definition))
      .toSorted((a, b) => distance(scope, a, chain.at(-1)!) - distance(scope, b, chain.at(-1)!));

  const meetContext = (
    { context, required, via }: ContextRequirement,
    chain: Node[],
    outerVia?: External,
  ): void => {
    if (isMet(context.id)) return;
    const entry = via ?? outerVia;
    const isPackage = isLibraryFile(fileOf(context.declaration));
    const all = isPackage
      ? entry
        ? packageProviders(scope, context, entry)
        : []
      : projectProviders(scope, context);
    // A part's own family may wrap the provider, as a styled dialog wraps a library's.
    const family = componentProviders(scope, context.id, [component.getSourceFile()]);
    const [best, ...others] = usable([...new Set([...family, ...all])], chain);
    if (best) add(best, chain, !required);
    else if (required && chain.length === 1) {
      props.notices.push(
        `it may need the context ${context.id}, whose provider is not exported. Supply it with "wrapper" in the config.`,
      );
    }
    if (chain.length === 1) for (const other of others.slice(-MAX_SPARES)) add(other, chain, true);
  };
  const meetLibrary = (library: Library, via: External, chain: Node[]): void => {
    if (
      isMet(library.id) ||
      !findPackage(scope, packageOf(via.specifier.text), path.dirname(fileOf(component)))
    )
      return;
    const own = library.onlyForTheme
      ? usable(
          componentProviders(scope, library.id, filesMentioning(scope, 'ThemeProvider')),
          chain,
        )
      : [];
    const [provider] = own.filter(({ need }) => /Provider/.test(need.id));
    if (provider) return add(provider, chain, false);
    const wrappers = library.wrappers(via.specifier.text, scope);
    fromLibraries.push(
      ...wrappers.map((wrapper, index) => ({
        id: index > 0 ? `${library.id} ${index + 1}` : library.id,
        ...wrapper,
        provides: [library.id],
      })),
    );
  };
  const meet = (definition: Node, chain: Node[], via?: External): void => {
    if (chain.length > MAX_CHAIN) return;
    const { contexts, libraries } = requirementsOf(scope, definition);
    for (const { library, via: source } of libraries)
      if (library.onlyForTheme) meetLibrary(library, source, chain);
    for (const requirement of contexts)
      if (requirement.required) meetContext(requirement, chain, via);
    for (const { library, via: source } of libraries) meetLibrary(library, source, chain);
    if (chain.length === 1)
      for (const requirement of contexts)
        if (!requirement.required) meetContext(requirement, chain, via);
  };

  meet(component, [component]);
  const hosts = hostsFor(readUsage(scope, component)?.rootTag);
  // A parent that is a table already holds the first of them.
  return [
    ...fromLibraries,
    ...needs,
    ...hosts.slice(hosts.findIndex(({ id }) => id === innermostHost) + 1),
  ];
}

/** Lower is better: a plain provider, or the parent that the component is named and filed after. */
function distance(scope: Scope, { need, definition }: Provider, component: Node): number {
  if (!definition) return 20;
  const name = nameOf(definition) ?? path.parse(fileOf(definition)).name;
  const isNamesake = (nameOf(component) ?? path.parse(fileOf(component)).name).startsWith(
    name.replace(/Root$|s$/, ''),
  );
  const isNear = path.dirname(fileOf(definition)) === path.dirname(fileOf(component));
  return (
    (name.endsWith('Provider') ? 0 : isNamesake ? 3 : 8) +
    (fileOf(definition) === fileOf(component) ? 0 : isNear ? 1 : 3) +
    (need.generated?.fields.length ?? 0) +
    requirementsOf(scope, definition).contexts.filter(({ required }) => required).length / 2
  );
}
