import * as ast from 'typescript/ast';
import type { Node, SourceFile } from 'typescript/ast';
import type { Type } from 'typescript/sync';
import { memoizeMany } from '../compiler/memoize.ts';
import { tableOf } from '../syntax/module-table.ts';
import { isCapitalized } from '../syntax/nodes.ts';

const isType = (node: Node): boolean =>
  ast.isInterfaceDeclaration(node) ||
  ast.isTypeAliasDeclaration(node) ||
  ast.isEnumDeclaration(node);

/**
 * The exports that may be components, each with what the file itself says about it. Named ones come
 * first, so that they name a component that is also the default.
 */
export function componentLikeExports(file: SourceFile): Map<string, Node> {
  const { exports, locals } = tableOf(file);
  return new Map(
    [...exports]
      .filter(([name]) => name === 'default' || isCapitalized(name))
      .sort(([a], [b]) => Number(a === 'default') - Number(b === 'default'))
      .flatMap(([name, entry]): [string, Node][] => {
        const local = typeof entry === 'string' ? locals.get(entry) : 'kind' in entry && entry;
        return local && !isType(local) ? [[name, local]] : [];
      }),
  );
}

/** Their types as importers see them: a cast in `export default X as T` counts. */
export const typesOfExports = memoizeMany(
  ({ api, checker }, files: SourceFile[]): Map<string, Type>[] =>
    api.batch(
      ...files.map(function* (file) {
        const wanted = componentLikeExports(file);
        const module = wanted.size > 0 ? yield* checker.getSymbolAtLocation.gen(file) : undefined;
        const all = module ? (yield* module.getExports.gen()).values() : [];
        const symbols = [...all].filter(({ name }) => wanted.has(name));
        const types = symbols.length > 0 ? yield* checker.getTypeOfSymbol.gen(symbols) : [];
        return new Map(symbols.map(({ name }, index) => [name, types[index]!]));
      }),
    ),
);
