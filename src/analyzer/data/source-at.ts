import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { DATA } from '../../model/data.ts';
import { keyOf } from '../../model/value.ts';
import { memoize } from '../compiler/memoize.ts';
import { isLibraryFile } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import { librariesAt } from '../libraries/libraries.ts';
import { valueOf } from '../syntax/attached.ts';
import { localDeclarationOf } from '../syntax/locals.ts';
import { calleeNameOf, fileOf, textOf, unwrap } from '../syntax/nodes.ts';
import { isExternal, resolve, type Target } from '../syntax/resolve.ts';
import { awaitedSourceAt } from './awaited.ts';
import { contextSourceAt } from './context-state.ts';
import type { DataRead, ReadRequest } from './data-read.ts';

const MAX_HOPS = 6;

/** The package's export behind a callee, also through what the project has made with it. */
function exportBehind(
  scope: Scope,
  callee: Node,
): Pick<ReadRequest, 'name' | 'from' | 'made'> | undefined {
  let node = unwrap(callee);
  let made: ReadRequest['made'];
  const members: string[] = [];
  for (let hops = 0; hops < MAX_HOPS * 3; hops++) {
    const target: Target | undefined =
      ast.isIdentifier(node) && localDeclarationOf(node) ? undefined : resolve(scope, node);
    if (target && isExternal(target))
      return {
        from: target.specifier.text,
        name: target.names.findLast((name) => name !== 'withTypes') ?? 'default',
        made,
      };
    if (ast.isPropertyAccessExpression(node)) {
      if (!made) members.unshift(node.name.text);
      node = unwrap(node.expression);
    } else if (ast.isCallExpression(node)) node = unwrap(node.expression);
    else if (target && ast.isBindingElement(target)) {
      members.unshift(textOf(target.propertyName ?? target.name) ?? '');
      node = valueOf(target.parent.parent);
    } else if (target && ast.isVariableDeclaration(target) && target.initializer) {
      made ??= { definition: target, members };
      node = valueOf(target);
    } else return undefined;
  }
  return undefined;
}

/** What a call gives a component, if it is data or state that a test can supply. */
export const sourceAt = memoize((scope, call: ast.CallExpression): DataRead | undefined => {
  if (isLibraryFile(fileOf(call))) return undefined;
  const isHook = /^use([A-Z]|$)/.test(calleeNameOf(call));
  if (!isHook && call.expression.getText() !== 'get') return awaitedSourceAt(scope, call);
  const behind = isHook
    ? exportBehind(scope, call.expression)
    : { from: 'jotai', name: 'useAtomValue' };
  const found =
    behind &&
    librariesAt(behind.from)
      .map(({ reads }) => reads?.({ scope, call, ...behind }))
      .find(Boolean);
  return found ?? (isHook ? contextSourceAt(scope, call) : awaitedSourceAt(scope, call));
});

const tokensIn = memoize((_scope, _key: void) => new Map<string, string>());

/** What stands for a source at the start of a path, until it has its name. Its flags are under that and `!`. */
export function tokenOf(scope: Scope, { answer }: DataRead): string {
  const tokens = tokensIn(scope);
  if (!tokens.has(keyOf(answer))) tokens.set(keyOf(answer), DATA + tokens.size);
  return tokens.get(keyOf(answer))!;
}
