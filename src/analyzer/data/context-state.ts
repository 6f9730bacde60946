import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { answerOf } from '../../model/data.ts';
import { callOf } from '../../model/value.ts';
import { isLibraryFile } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import { contextOf, type Context } from '../needs/contexts.ts';
import { valueOf } from '../syntax/attached.ts';
import { localDeclarationOf } from '../syntax/locals.ts';
import {
  fileOf,
  isCallTo,
  isFunctionNode,
  nameOf,
  returnsOf,
  unwrap,
  walk,
} from '../syntax/nodes.ts';
import { referenceTo } from '../syntax/references.ts';
import { resolve } from '../syntax/resolve.ts';
import { exportsDefinedIn } from '../syntax/search.ts';
import { typeAt, type DataRead } from './data-read.ts';

const isContextRead = (node: Node): node is ast.CallExpression =>
  isCallTo(node, /^use(Context)?$/) && node.arguments.length === 1;

/** Whether calling a hook with no arguments reads this context before it does anything else. */
function readsFirst(scope: Scope, hook: Node, context: Context): boolean {
  let first: Node | undefined;
  walk(hook, (node) => void (first ??= isCallTo(node, /^use([A-Z]|$)/) ? node : undefined));
  return (
    first !== undefined &&
    isContextRead(first) &&
    contextOf(scope, resolve(scope, first.arguments[0]!)) === context
  );
}

function givesWhole(hook: Node): boolean {
  const own = valueOf(hook);
  return (
    isFunctionNode(own) &&
    returnsOf(own).every((returned) => {
      const node = unwrap(returned);
      return isContextRead(
        ast.isIdentifier(node) ? valueOf(localDeclarationOf(node) ?? node) : node,
      );
    })
  );
}

/** The value of one of the project's contexts, which a test reaches through the context or through its hook. */
export function contextSourceAt(scope: Scope, call: ast.CallExpression): DataRead | undefined {
  const context = isContextRead(call)
    ? contextOf(scope, resolve(scope, call.arguments[0]!))
    : undefined;
  if (!context || isLibraryFile(fileOf(context.declaration))) return undefined;
  const hooks = [...new Set([context.declaration.getSourceFile(), call.getSourceFile()])]
    .flatMap((file) => exportsDefinedIn(scope, file))
    .filter(
      ({ definition }) =>
        /^use[A-Z]/.test(nameOf(definition) ?? '') && readsFirst(scope, definition, context),
    );
  const typed =
    hooks.find(({ definition }) => givesWhole(definition))?.reference ??
    referenceTo(scope, context.declaration);
  const reference = typed ?? hooks[0]?.reference;
  return (
    reference && {
      answer: callOf(answerOf('context'), reference),
      word: nameOf(context.declaration)?.replace(/Context$/, '') || 'context',
      kind: 'state',
      isInner: true,
      context: context.id,
      ...(typed && { type: { of: typed } }),
      typeOf: () => typeAt(scope, call),
    }
  );
}
