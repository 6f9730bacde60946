import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { memoize } from '../memoize.ts';
import { isLibraryFile } from '../paths.ts';
import type { Scope } from '../scope.ts';
import { fileOf, isCapitalized } from '../syntax/nodes.ts';
import { enterPackage, isExternal, type External, type Target } from '../syntax/resolve.ts';
import type { Context } from './contexts.ts';
import { isKnownPackage, librariesUsedBy, libraryProvidedBy, type Library } from './libraries.ts';
import { linksOf } from './links.ts';

export interface ContextRequirement {
  context: Context;
  /** Rendering fails without it. */
  required: boolean;
  /** The project's import that led to it, when it is a package's. */
  via?: External;
}

export interface Requirements {
  contexts: ContextRequirement[];
  libraries: { library: Library; via: External }[];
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
  const mayUseContext = isCapitalized(name) || /^(use|with)[A-Z]|^default$/.test(name);
  if (!mayUseContext || hops > 3 || isKnownPackage(target.specifier.text)) return undefined;
  return definitionBehind(scope, enterPackage(scope, target), hops + 1);
}

/** The ids of the contexts that a component gives to its children. */
export function providedBy(scope: Scope, target: Target): string[] {
  const library = isExternal(target) ? libraryProvidedBy(target) : undefined;
  const definition = definitionBehind(scope, target);
  return library ? [library.id] : definition ? providedByDefinition(scope, definition) : [];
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
      if (next && pending.size < 40) pending.add(next);
    }
  }
  return [...ids];
});

const MAX_VISITS = 1500;

/** Follows a component through its hooks and children to what they expect around them. */
export const requirementsOf = memoize((scope, component: Node): Requirements => {
  const contexts = new Map<string, ContextRequirement>();
  const libraries = new Map<Library, External>();
  const visited = [new Set<Node>(), new Set<Node>()] as const;
  let readsTheme = false;

  const visit = (
    definition: Node,
    isDemanded: boolean,
    provided: string[],
    isOwnHook: boolean,
    via?: External,
  ): void => {
    const seen = visited[isDemanded ? 1 : 0];
    if (seen.has(definition) || seen.size > MAX_VISITS) return;
    seen.add(definition);
    const found = linksOf(scope, definition);
    readsTheme ||= found.readsTheme;
    const demands = (treatment: string): boolean =>
      treatment === 'demands' || (treatment === 'returns' && isDemanded);
    for (const { context, treatment } of found.uses) {
      const required = !context.hasDefault && demands(treatment);
      if (provided.includes(context.id) || contexts.get(context.id)?.required) continue;
      if (required || isOwnHook) contexts.set(context.id, { context, required, via });
    }
    // Hooks first: what they need is not met by the providers that the component itself draws.
    for (const link of found.links.toSorted((a, b) => Number(b.isHook) - Number(a.isHook))) {
      const { target } = link;
      const next = definitionBehind(scope, target);
      const isVisited = !next || visited[demands(link.treatment) ? 1 : 0].has(next);
      if (isVisited && !isExternal(target)) continue;
      const own = link.isHook ? [] : found.provides.map(({ id }) => id);
      const around = [
        ...provided,
        ...own,
        ...link.inside.flatMap((outer) => providedBy(scope, outer)),
      ];
      if (isExternal(target)) {
        readsTheme ||= /^(use|with)Theme$/.test(target.names[0] ?? '');
        for (const library of librariesUsedBy(target)) {
          if (!around.includes(library.id) && !libraries.has(library))
            libraries.set(library, target);
        }
      }
      const entry = isExternal(target) && !isLibraryFile(fileOf(definition)) ? target : via;
      if (next)
        visit(
          next,
          demands(link.treatment),
          around,
          isOwnHook && (link.isHook || fileOf(next) === fileOf(component)),
          entry,
        );
    }
  };

  visit(component, false, [], true);
  return {
    contexts: [...contexts.values()],
    libraries: [...libraries]
      .filter(([library]) => readsTheme || !library.onlyForTheme)
      .map(([library, via]) => ({ library, via })),
  };
});
