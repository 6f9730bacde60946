import path from 'node:path';
import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { SWITCHES, type Switch } from '../../model/switches.ts';
import { memoize } from '../compiler/memoize.ts';
import { isLibraryFile, packageOf } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import {
  isKnownPackage,
  librariesAt,
  libraryProvidedBy,
  providersExpectedBy,
  providersOfPeers,
} from '../libraries/libraries.ts';
import { isAmong, type LibraryProvider, type Use } from '../libraries/library.ts';
import { fileOf, isCapitalized } from '../syntax/nodes.ts';
import { findPackage, isDeclared } from '../syntax/package-source.ts';
import { enterPackage, isExternal, type External, type Target } from '../syntax/resolve.ts';
import type { Context } from './contexts.ts';
import { linksOf } from './links.ts';

export interface ContextRequirement {
  context: Context;
  /** Rendering fails without it. */
  required: boolean;
  /** What reads it is also drawn inside its provider, so that may be the only way. */
  isDoubtful?: boolean;
  /** The project's import that led to it, when it is a package's. */
  via?: External;
}

export interface LibraryRequirement {
  library: LibraryProvider;
  /** The specifier to import it by. */
  from: string;
  uses: Use[];
  isDoubtful?: boolean;
}

export interface Requirements {
  contexts: ContextRequirement[];
  libraries: LibraryRequirement[];
  /** The ids of all the contexts that it, or anything that it draws, reads from outside. */
  reads: Set<string>;
  /** The packages' exports that the project's own code in it uses, each with what is around it. */
  imports: { target: External; inside: Target[] }[];
  switches: Set<Switch>;
  /** It brings a router of its own, which must be the only one. */
  drawsRouter: boolean;
}

const isSource = (node: Node): boolean =>
  !ast.isSourceFile(node) && !ast.isInterfaceDeclaration(node) && !ast.isTypeAliasDeclaration(node);

/** The definition behind a target, also where that lies in a package that may use contexts. */
export function definitionBehind(
  scope: Scope,
  target: Target | undefined,
  hops = 0,
): Node | undefined {
  if (!target || !isExternal(target)) return target && isSource(target) ? target : undefined;
  const name = target.names.at(-1) ?? '';
  const mayUseContext =
    isCapitalized(name) ||
    /^(use|with|create|configure|make)[A-Z]|^default$/.test(name) ||
    hops > 0;
  if (!mayUseContext || hops > 3 || isKnownPackage(target.specifier.text)) return undefined;
  return definitionBehind(scope, enterPackage(scope, target), hops + 1);
}

/** The ids of the contexts that a component gives to its children. */
export function providedBy(scope: Scope, target: Target): string[] {
  const library = isExternal(target) ? libraryProvidedBy(target) : undefined;
  const definition = definitionBehind(scope, target);
  return [
    ...(library ? [library.id] : []),
    ...(definition ? providedByDefinition(scope, definition) : []),
  ];
}

const providedByDefinition = memoize((scope, definition: Node): string[] => {
  const ids = new Set<string>();
  const pending = new Set([definition]);
  for (const current of pending) {
    const { links, provides } = linksOf(scope, current);
    for (const { id } of provides) ids.add(id);
    const isWrapperCall =
      provides.length === 0 && links.every(({ wraps }) => !wraps) && current === definition;
    for (const { target, wraps, isHook } of links) {
      if (
        !wraps &&
        !(isWrapperCall && !isHook && !isExternal(target) && fileOf(target) === fileOf(current))
      )
        continue;
      const library = isExternal(target) ? libraryProvidedBy(target) : undefined;
      if (library) ids.add(library.id);
      const next = definitionBehind(scope, target);
      if (next && pending.size < 120) pending.add(next);
    }
  }
  return [...ids];
});

const switchesOf = ({ specifier, names }: External): Switch[] =>
  librariesAt(specifier.text).flatMap(({ switches = {} }) =>
    SWITCHES.filter((name) => isAmong(switches[name], names[0] ?? 'default')),
  );

const MAX_VISITS = 5000;

/** Follows a component through its hooks and children to what they expect around them. */
export const requirementsOf = memoize((scope, component: Node): Requirements => {
  const contexts = new Map<string, ContextRequirement>();
  const libraries = new Map<LibraryProvider, LibraryRequirement>();
  const reads = new Set<string>();
  const imports: Requirements['imports'] = [];
  const switches = new Set<Switch>();
  /** By whether its result is demanded: each definition, with what was provided on every way to it. */
  const visited = [new Map<Node, string[]>(), new Map<Node, string[]>()] as const;
  let visits = 0;
  let isDoubtful = false;
  let readsTheme = false;

  const visit = (
    definition: Node,
    isDemanded: boolean,
    provided: string[],
    isOwnHook: boolean,
    outer: Target[],
    via?: External,
  ): void => {
    const seen = visited[isDemanded ? 1 : 0];
    const before = seen.get(definition);
    // A part that was met inside its parent may yet be drawn outside it.
    if (before?.every((id) => provided.includes(id)) || visits++ > MAX_VISITS) return;
    seen.set(definition, before?.filter((id) => provided.includes(id)) ?? provided);
    const wasDoubtful = isDoubtful;
    isDoubtful ||= before !== undefined;
    const found = linksOf(scope, definition);
    readsTheme ||= found.readsTheme;
    const isInProject = !isLibraryFile(fileOf(definition));
    if (isInProject) for (const name of found.switches) switches.add(name);
    const demands = (ifMissing: string): boolean =>
      ifMissing === 'demands' || (ifMissing === 'returns' && isDemanded);
    for (const { context, ifMissing } of found.uses) {
      const required = !context.hasDefault && demands(ifMissing);
      const met = contexts.get(context.id);
      if (provided.includes(context.id) || (met?.required && !(met.isDoubtful && required)))
        continue;
      reads.add(context.id);
      if (required || isOwnHook) contexts.set(context.id, { context, required, via, isDoubtful });
    }
    // Hooks first: what they need is not met by the providers that the component itself draws.
    for (const link of found.links.toSorted((a, b) => Number(b.isHook) - Number(a.isHook))) {
      const { target } = link;
      const next = definitionBehind(scope, target);
      const known = next && visited[demands(link.ifMissing) ? 1 : 0].get(next);
      if ((!next || known?.length === 0) && !isExternal(target)) continue;
      const own = link.isHook ? [] : found.provides.map(({ id }) => id);
      const added = [...own, ...link.inside.flatMap((tag) => providedBy(scope, tag))];
      const around = added.length > 0 ? [...new Set([...provided, ...added])] : provided;
      if (isExternal(target)) {
        readsTheme ||= /^(use|with)Theme$/.test(target.names[0] ?? '');
        const use = {
          name: target.names[0] ?? '',
          node: link.node,
          isCertain: isOwnHook && link.isHook,
        };
        for (const library of providersExpectedBy(target).filter(
          ({ id }) => !around.includes(id),
        )) {
          if (!libraries.has(library))
            libraries.set(library, { library, from: target.specifier.text, uses: [], isDoubtful });
          libraries.get(library)!.isDoubtful &&= isDoubtful;
          libraries.get(library)!.uses.push(use);
        }
        for (const name of isInProject ? switchesOf(target) : []) switches.add(name);
        if (isInProject) imports.push({ target, inside: [...outer, ...link.inside] });
      }
      const entry = isExternal(target) && isInProject ? target : via;
      if (next)
        visit(
          next,
          demands(link.ifMissing),
          around,
          isOwnHook && (link.isHook || fileOf(next) === fileOf(component)),
          [...outer, ...link.inside],
          entry,
        );
    }
    isDoubtful = wasDoubtful;
  };

  visit(component, false, [], true, []);
  return {
    contexts: [...contexts.values()],
    libraries: [...libraries.values()].filter(({ library }) => readsTheme || !library.onlyForTheme),
    reads,
    imports,
    switches,
    drawsRouter:
      imports.some(
        ({ target }) =>
          libraryProvidedBy(target)?.isRouter && !/^(use|create|with)/.test(target.names[0]!),
      ) && !imports.some(({ target }) => target.names[0] === 'useInRouterContext'),
  };
});

/** What a package's export is likely to need, going by the package's peers alone. */
export function librariesOfPeers(scope: Scope, { specifier }: External): LibraryRequirement[] {
  if (isKnownPackage(specifier.text)) return [];
  const folder = path.dirname(fileOf(specifier));
  const { peerDependencies = {} } = findPackage(scope, packageOf(specifier.text), folder) ?? {};
  return providersOfPeers(Object.keys(peerDependencies))
    .filter(({ forPeer }) => isDeclared(scope, forPeer!.name))
    .map((library) => ({ library, from: library.forPeer!.from, uses: [] }));
}
