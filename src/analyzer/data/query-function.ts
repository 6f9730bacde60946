import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { Type } from 'typescript/sync';
import type { Value } from '../../model/value.ts';
import type { Scope } from '../compiler/scope.ts';
import { isFunctionNode, returnsOf, unwrap } from '../syntax/nodes.ts';
import { referenceTo } from '../syntax/references.ts';
import { nodeOf, resolve } from '../syntax/resolve.ts';
import { functionBehind, importedFunction, narrowSourceAt } from './awaited.ts';
import { evaluate, isTelling, wordOfPattern, type ExpressionWithArgs } from './evaluate.ts';
import { awaitedOf, typeAt, type DataRead } from './data-read.ts';

/** The call that a query's function does nothing but hand on. */
function callHandedOn(fn: Node): ast.CallExpression | undefined {
  const [only, ...others] = isFunctionNode(fn) ? returnsOf(fn) : [];
  const call = only && others.length === 0 ? unwrap(only) : undefined;
  return call && ast.isCallExpression(call) ? call : undefined;
}

export interface Query {
  /** The answer by its key, where the source shows enough of that. */
  byKey?: Pick<DataRead, 'answer' | 'isInner'> & { key: Value };
  fn?: ExpressionWithArgs;
  /** The type of its data according to the hook. */
  typeOfData: () => Type | undefined;
}

/** How to answer a query: through the method that its function calls, by its key, or else through its request or function. */
export function querySource(scope: Scope, { byKey, fn, typeOfData }: Query): DataRead | undefined {
  const own = fn && evaluate(scope, fn).node;
  const call = own && callHandedOn(own);
  const direct = call && narrowSourceAt(scope, call);
  const definition = [
    fn && nodeOf(resolve(scope, unwrap(fn.node))),
    call && functionBehind(scope, call),
  ].find((each) => each && referenceTo(scope, each));
  const named = definition && referenceTo(scope, definition);
  const typeOf = (): Type | undefined =>
    awaitedOf(
      scope,
      fn && typeAt(scope, unwrap(fn.node))?.getCallSignatures()[0]?.getReturnType(),
    ) ?? typeOfData();
  const isPlain = direct && !direct.gives;
  if (isPlain && (direct.type ?? !byKey)) return { ...direct, kind: 'query', typeOf };
  if (!byKey || !isTelling(byKey.key)) {
    const found = isPlain ? direct : definition && importedFunction(scope, definition, fn!.node);
    return found && { ...found, kind: 'query', typeOf };
  }
  const { key, ...rest } = byKey;
  const word =
    named && named.name !== 'default' && !/^(fetcher|get|request)$/.test(named.name)
      ? named.name
      : wordOfPattern(key);
  return {
    ...rest,
    word: word ?? 'query',
    kind: 'query',
    typeOf,
    ...(named && { type: { of: named } }),
  };
}
