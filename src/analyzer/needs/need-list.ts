import path from 'node:path';
import type { Node } from 'typescript/ast';
import type { Need } from '../../model/component.ts';
import { relativeTo } from '../../model/support/paths.ts';
import { isLibraryFile, packageOf } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import type { ComponentProps } from '../components/component-props.ts';
import { isRouter, libraryProvidedBy } from '../libraries/libraries.ts';
import { fileOf, nameOf } from '../syntax/nodes.ts';
import { findPackage } from '../syntax/package-source.ts';
import type { External } from '../syntax/resolve.ts';
import { filesMentioning } from '../syntax/search.ts';
import { readUsage } from '../usage/read-usage.ts';
import { ownProviderOf, propsGivenTo } from './app-providers.ts';
import type { Context } from './contexts.ts';
import { packageProviders } from './package-providers.ts';
import { providersInUse } from './parents.ts';
import { componentProviders, projectProviders, type Provider } from './providers.ts';
import { rankProviders } from './rank-providers.ts';
import { librariesOfPeers, requirementsOf } from './requirements.ts';
import type { ContextRequirement, LibraryRequirement } from './requirements.ts';

const MAX_CHAIN = 6;
const MAX_SPARES = 2;

/** Gathers what must stand around one component, and around each of those in turn. */
export class NeedList {
  readonly fromLibraries: Need[] = [];
  readonly others: Need[] = [];
  innermostHost?: string;
  /** What is being met is wanted only by something that the component can do without. */
  private isOptional?: true;

  constructor(
    private readonly scope: Scope,
    private readonly component: Node,
    private readonly props: ComponentProps,
    /** The providers that the application's root has for it. */
    private readonly atRoot: Provider[],
  ) {}

  /** `chain` leads from the component to `definition`, each drawn inside the next. */
  meet(definition: Node, chain: Node[], via?: External): void {
    if (chain.length > MAX_CHAIN) return;
    const { contexts, libraries } = requirementsOf(this.scope, definition);
    const meetContexts = (required: boolean): void => {
      for (const requirement of contexts)
        if (requirement.required === required) this.meetContext(requirement, chain, via);
    };
    for (const used of libraries)
      if (used.library.onlyForTheme ?? used.library.holds) this.meetLibrary(used, chain);
    meetContexts(true);
    for (const used of libraries) this.meetLibrary(used, chain);
    if (chain.length === 1) meetContexts(false);
  }

  /** For a package's export whose source may not show all that it needs. */
  meetPeersOf(target: External): void {
    const wasOptional = this.isOptional;
    this.isOptional = true;
    for (const used of librariesOfPeers(this.scope, target))
      if (!this.isMet(used.library.id)) this.meetLibrary(used, []);
    this.isOptional = wasOptional;
  }

  add(
    { need, definitions, definition, via }: Provider,
    chain: Node[],
    role: Partial<Need> = {},
  ): void {
    const { others, scope } = this;
    if (others.some(({ id, spare }) => id === need.id && (role.spare || !spare))) return;
    if (definition && !role.spare) {
      const wasOptional = this.isOptional;
      this.isOptional ||= role.isOptional;
      this.meet(definition, [...chain, definition], via);
      this.isOptional = wasOptional;
      if (!via)
        this.innermostHost = readUsage(scope, definition)?.children.hosts[0] ?? this.innermostHost;
    }
    Object.assign(this.props.definitions, definitions);
    const earlier = others.findIndex(({ id }) => id === need.id);
    if (earlier >= 0) others.splice(earlier, 1);
    others.push({ ...need, ...role, ...(this.isOptional && { isOptional: true }) });
  }

  isMet(id: string): boolean {
    return [...this.fromLibraries, ...this.others].some(
      (need) => !need.spare && need.provides.includes(id),
    );
  }

  private meetContext(
    { context, required, via, isDoubtful }: ContextRequirement,
    chain: Node[],
    outerVia?: External,
  ): void {
    const { scope, component } = this;
    const isAtRoot = this.atRoot.some(({ need }) => need.provides.includes(context.id));
    const isMet = this.isMet(context.id);
    if (isMet && !isAtRoot) return;
    const entry = via ?? outerVia;
    const isPackage = isLibraryFile(fileOf(context.declaration));
    const all = isPackage
      ? entry
        ? packageProviders(scope, context, entry)
        : []
      : projectProviders(scope, context);
    // A part's own family may wrap the provider, as a styled dialog wraps a library's.
    const family = componentProviders(scope, context.id, [component.getSourceFile()]);
    const atRoot = this.atRoot.filter(({ need }) => need.provides.includes(context.id));
    const isDirect = ({ isIndirect }: Provider): boolean => !isIndirect;
    const inUse =
      required && ![...family, ...all].some(isDirect)
        ? providersInUse(scope, component, context.id)
        : [];
    const found = [...atRoot, ...family, ...inUse.slice(0, 1), ...all].filter(
      ({ need }, index, list) => list.findIndex((other) => other.need.id === need.id) === index,
    );
    // A library's own provider is set up with the library, and never with made-up values.
    const isOurs = ({ via: source }: Provider): boolean =>
      source !== undefined && libraryProvidedBy(source) !== undefined;
    if (found.some(isOurs)) return;
    const { best, nearest, others } = rankProviders(scope, this.usable(found, chain), chain, {
      atRoot,
      required,
    });
    // A part that finds nothing in its context is better off in the parent that its file has for it.
    const isWanted =
      context.hasEmptyDefault && family.some(({ need }) => need.id === best?.need.id);
    const role: Partial<Need> =
      isMet || !(required || isWanted)
        ? { spare: true }
        : required && !isDoubtful
          ? {}
          : { isOptional: true };
    if (best) this.add(best, chain, role);
    else if (required && !isMet && chain.length === 1 && !isPackage && !context.hasEmptyDefault)
      this.props.notices.push(unreachable(scope, context));
    // A kept case may stand inside the nearest, and should stay there.
    for (const other of [
      ...(nearest ? [nearest] : []),
      ...(chain.length === 1 ? others.slice(-MAX_SPARES) : []),
    ])
      this.add(other, chain, { spare: true });
  }

  private meetLibrary(
    { library, from, uses, isDoubtful }: LibraryRequirement,
    chain: Node[],
  ): void {
    const { scope, component } = this;
    const isDoubled = library.isRouter && requirementsOf(scope, component).drawsRouter;
    if (
      this.isMet(library.id) ||
      isDoubled ||
      !findPackage(scope, packageOf(from), path.dirname(fileOf(component)))
    )
      return;
    const own = library.onlyForTheme
      ? componentProviders(scope, library.id, filesMentioning(scope, 'ThemeProvider'))
      : [];
    const named = this.usable(own, chain).filter(({ need }) => /Provider/.test(need.id));
    const { best } = rankProviders(scope, named, chain, { atRoot: [], required: false });
    if (best) return this.add(best, chain);
    const given = () => propsGivenTo(scope, library);
    // One router serves a provider and the component inside it, so it must suit them both.
    const direct = requirementsOf(scope, component).libraries.find(
      (used) => used.library === library,
    );
    const request = {
      scope,
      component,
      from,
      uses: [...new Set([...(direct?.uses ?? []), ...uses])],
      given,
    };
    const wrappers = library.wrappers(request);
    const setUp =
      wrappers.length === 0 && chain.length === 1 ? ownProviderOf(scope, library) : undefined;
    for (const provider of this.usable(setUp ? [setUp] : [], chain))
      this.add(provider, chain, { isOptional: true });
    this.fromLibraries.push(
      ...wrappers.map((wrapper, index) => ({
        id: index > 0 ? `${library.id} ${index + 1}` : library.id,
        ...wrapper,
        provides: [library.id, ...(library.holds ?? [])],
        ...((direct ? direct.isDoubtful : (this.isOptional ?? isDoubtful)) && {
          isOptional: true as const,
        }),
      })),
    );
  }

  /** Not one that is being drawn already, nor one that brings a second router. */
  private usable(providers: Provider[], chain: Node[]): Provider[] {
    const isRouted = (id: string): boolean => isRouter(id) && this.isMet(id);
    return providers.filter(
      ({ definition, need }) =>
        !(definition && chain.includes(definition)) && !need.provides.some(isRouted),
    );
  }
}

function unreachable(scope: Scope, { declaration, bindings }: Context): string {
  const file = relativeTo(scope.root, fileOf(declaration));
  return `it reads ${nameOf(bindings[0]!)}, which no test can supply. Export that from ${file}, or a provider of it, then run again.`;
}
