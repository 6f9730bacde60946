import type { Scope } from '../scope.ts';
import { layersOf } from '../syntax/implementation.ts';
import { tableOf } from '../syntax/module-table.ts';
import { isCapitalized, nameOf } from '../syntax/nodes.ts';
import { packageReference } from '../syntax/references.ts';
import type { External } from '../syntax/resolve.ts';
import type { Context } from './contexts.ts';
import { linksOf } from './links.ts';
import { memberType, providerOfType, type Provider } from './providers.ts';
import { definitionBehind, providedBy } from './requirements.ts';

/** The providers of a package's context among the neighbours of the export that led to it. */
export function packageProviders(scope: Scope, context: Context, via: External): Provider[] {
  const { checker } = scope;
  const contextName = nameOf(context.bindings[0]!)!;
  const neighbours = [...tableOf(context.declaration.getSourceFile()).exports.keys()].filter(
    isCapitalized,
  );
  const names = new Set([
    `${contextName}Provider`,
    contextName.replace(/Context$/, 'Provider'),
    'Root',
    ...neighbours,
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
    const target: External = { ...via, names: [...via.names.slice(0, -1), name] };
    const definition = definitionBehind(scope, target);
    if (!definition) return [];
    const type = memberType(scope, holder, name);
    const isContext = definition === context.declaration;
    const drawsIt = layersOf(scope, definition).some((layer) =>
      linksOf(scope, layer).provides.includes(context),
    );
    if (!isContext && !drawsIt) return [];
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
    return provider ? [{ ...provider, via: target }] : [];
  });
}
