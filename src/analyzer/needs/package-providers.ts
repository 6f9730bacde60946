import type { Scope } from '../compiler/scope.ts';
import { layersOf } from '../syntax/implementation.ts';
import { tableOf } from '../syntax/module-table.ts';
import { isCapitalized, nameOf } from '../syntax/nodes.ts';
import { packageReference } from '../syntax/references.ts';
import type { External } from '../syntax/resolve.ts';
import type { Context } from './contexts.ts';
import { linksOf } from './links.ts';
import { memberType, providerOfType, type Provider } from './providers.ts';
import { definitionBehind, providedBy } from './requirements.ts';

const MAX_NEIGHBOURS = 120;

/** The providers of a package's context among the neighbours of the export that led to it. */
export function packageProviders(scope: Scope, context: Context, via: External): Provider[] {
  const { checker } = scope;
  const contextName = nameOf(context.bindings[0]!)!;
  // A part may get its context from another package, which its own package's parts wrap.
  const files = [context.declaration, definitionBehind(scope, via)].flatMap(
    (node) => node?.getSourceFile() ?? [],
  );
  const neighbours = files
    .flatMap((file) => [...tableOf(file).exports.keys()])
    .filter(isCapitalized)
    .slice(0, MAX_NEIGHBOURS);
  const names = new Set([
    `${contextName}Provider`,
    contextName.replace(/Context$/, 'Provider'),
    'Root',
    ...neighbours,
    // A part such as `Command.Input` belongs to its holder.
    ...(via.names.length > 1 ? [''] : []),
    contextName,
  ]);
  const module = checker.getSymbolAtLocation(via.specifier);
  const holder = via.names
    .slice(0, -1)
    .reduce(
      (type, name) => memberType(scope, type, name),
      module && checker.getTypeOfSymbol(module),
    );
  return [...names].flatMap((name): Provider[] => {
    const target: External = { ...via, names: [...via.names.slice(0, -1), name].filter(Boolean) };
    const definition = definitionBehind(scope, target);
    if (!definition) return [];
    const type = name ? memberType(scope, holder, name) : holder;
    const isContext = definition === context.declaration;
    const drawsIt = layersOf(scope, definition).some((layer) =>
      linksOf(scope, layer).provides.includes(context),
    );
    const holdsIt = !isContext && !drawsIt && providedBy(scope, definition).includes(context.id);
    if (!isContext && !drawsIt && !holdsIt) return [];
    const provider = isContext
      ? providerOfType(
          scope,
          packageReference({ ...target, names: [...target.names, 'Provider'] }),
          memberType(scope, type, 'Provider'),
          [context.id],
        )
      : providerOfType(
          scope,
          packageReference(target),
          type,
          providedBy(scope, definition),
          definition,
        );
    return provider ? [{ ...provider, via: target, isIndirect: holdsIt }] : [];
  });
}
