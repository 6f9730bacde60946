import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { Type } from 'typescript/sync';
import { answerOf, type ReplacedModule } from '../../model/data.ts';
import { callOf, importOf, keyOf } from '../../model/value.ts';
import { memoize } from '../compiler/memoize.ts';
import { isLibraryFile } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import { valueOf } from '../syntax/attached.ts';
import { implementationOf } from '../syntax/implementation.ts';
import { localDeclarationOf } from '../syntax/locals.ts';
import { tableOf } from '../syntax/module-table.ts';
import {
  ancestorsOf,
  contains,
  fileOf,
  isCallTo,
  isFunctionNode,
  lastName,
  nameOf,
  returnsOf,
  unwrap,
  walk,
  type FunctionNode,
} from '../syntax/nodes.ts';
import { packageReference, referenceTo } from '../syntax/references.ts';
import { isExternal, nodeOf, resolve, resolveExport } from '../syntax/resolve.ts';
import { canLoad } from '../syntax/side-effects.ts';
import {
  enter,
  isTelling,
  memberIn,
  patternOf,
  wordOfPattern,
  type ExpressionWithArgs,
} from './evaluate.ts';
import { awaitedOf, holding, typeAt, withCasts, type DataRead } from './data-read.ts';
import { readsJson, responseTypeOf } from './response-type.ts';

const MAX_DEPTH = 3;
const HTTP_METHOD = /^(\$?get|post|put|patch|delete|request|fetch|GET|POST)$/;
/** Awaited, and yet no source of data. */
const NOT_DATA =
  /^(then|catch|finally|all|allSettled|json|text|(safeP|p)arse(Async)?|validate|init|changeLanguage|getState|dispatch|(prefetch|invalidate|ensure|fetch)(Infinite)?Quer\w+|map|filter)$/;

/** Whether the result of a call is waited for, here or by whoever called the function around it. */
export function isWaitedFor(call: Node, { orReturned = false } = {}): boolean {
  const whole = withCasts(call);
  const { parent } = whole;
  if (contains(whole, (node) => ast.isAwaitExpression(node) && unwrap(node) === call)) return true;
  if (ast.isPropertyAccessExpression(parent)) return /^(then|catch)$/.test(parent.name.text);
  if (ast.isArrayLiteralExpression(parent)) return isCallTo(parent.parent, /^all(Settled)?$/);
  return (
    orReturned &&
    (ast.isReturnStatement(parent) || (ast.isArrowFunction(parent) && parent.body === whole))
  );
}

const isFetch = (scope: Scope, { expression }: ast.CallExpression): boolean =>
  /^((window|globalThis)\.)?fetch$/.test(expression.getText()) &&
  !resolve(scope, expression) &&
  !(ast.isIdentifier(expression) && localDeclarationOf(expression));

function addressOf(scope: Scope, { node, given }: ExpressionWithArgs): string | undefined {
  const [first] = (node as ast.CallExpression).arguments;
  const written =
    first && (memberIn(scope, { node: first, given }, 'url') ?? { node: first, given });
  const pattern = written && patternOf(scope, written);
  return typeof pattern === 'string' && isTelling(pattern.replace(/\?.*/, ''))
    ? pattern.replace(/\?.*/s, '')
    : undefined;
}

function requestAt(
  scope: Scope,
  bound: ExpressionWithArgs,
): Pick<DataRead, 'answer' | 'word'> | undefined {
  const address = addressOf(scope, bound);
  const init = (bound.node as ast.CallExpression).arguments[1];
  const written = init && memberIn(scope, { node: init, given: bound.given }, 'method');
  const method = String(written ? (patternOf(scope, written) as string) : 'GET').toUpperCase();
  if (address === undefined) return undefined;
  return {
    answer: callOf(
      answerOf('request'),
      /^(GET|\*)$/.test(method) ? address : `${method} ${address}`,
    ),
    word: wordOfPattern(address) ?? 'response',
  };
}

export function replacedModule(
  scope: Scope,
  definition: Node,
  from: string,
  path: string[],
): ReplacedModule {
  const file = definition.getSourceFile();
  const names = path.length === 1 ? path : [];
  if (canLoad(scope, file)) return { from, names };
  const values = [...tableOf(file).exports.keys()].filter((name) => {
    const target = nodeOf(resolveExport(scope, file, name));
    return !target || !(ast.isInterfaceDeclaration(target) || ast.isTypeAliasDeclaration(target));
  });
  return { from, names, standIns: [...values, path.join('.')] };
}

/** A method of one of the project's objects, or of axios. */
function methodAt(
  scope: Scope,
  bound: ExpressionWithArgs,
): Pick<DataRead, 'answer' | 'word' | 'type' | 'module'> | undefined {
  const callee = unwrap((bound.node as ast.CallExpression).expression);
  const [root = '', ...members] = callee
    .getText()
    .replace(/\s|[?!](?=\.)/g, '')
    .split('.');
  const name = members.pop();
  if (
    name === undefined ||
    NOT_DATA.test(name) ||
    ![root, ...members, name].every((part) => /^[\w$]+$/.test(part))
  )
    return undefined;
  let first: Node = callee;
  while (ast.isPropertyAccessExpression(first)) first = unwrap(first.expression);
  const target =
    ast.isIdentifier(first) && !localDeclarationOf(first) ? resolve(scope, first) : undefined;
  if (!target || (!isExternal(target) && ast.isSourceFile(target))) return undefined;
  const address = HTTP_METHOD.test(name) ? addressOf(scope, bound) : undefined;
  const pattern = address === undefined ? [] : [address];
  const word =
    address === undefined
      ? [members.at(-1) ?? root, name].join(' ')
      : (wordOfPattern(address) ?? name);
  const isAxios = isExternal(target)
    ? target.specifier.text === 'axios'
    : /^axios\.create\(/i.test(valueOf(target).getText());
  const reference = isExternal(target)
    ? isAxios
      ? packageReference(target)
      : undefined
    : referenceTo(scope, target);
  // Without its address, one method of an HTTP client would answer every request alike.
  if (
    address === undefined &&
    (isAxios ||
      (members.length === 0 &&
        /^(\$?get|request|fetch|GET)$/.test(name) &&
        /^(api|http|client|axios)/i.test(root)))
  )
    return undefined;
  if (!reference)
    return isAxios
      ? {
          answer: callOf(
            answerOf('method'),
            importOf('axios', 'Axios', 'prototype'),
            'request',
            ...pattern,
          ),
          word,
        }
      : undefined;
  const owner = importOf(reference.from, reference.name, ...members);
  const module = isExternal(target)
    ? undefined
    : replacedModule(scope, target, reference.from, [reference.name, ...members, name]);
  return {
    answer: callOf(answerOf('method'), owner, name, ...pattern),
    word,
    ...(address === undefined && {
      type: { of: importOf(owner.from, owner.name, ...members, name) },
    }),
    ...(module?.standIns && { module }),
  };
}

function callsIn(owner: Node): ast.CallExpression[] {
  const calls: ast.CallExpression[] = [];
  walk(owner, (node) => {
    if (ast.isCallExpression(node) && isWaitedFor(node, { orReturned: true })) calls.push(node);
  });
  return calls;
}

/** The request behind a helper such as `get<User>('/me')`, which hands on whatever comes back. */
function requestBehind(
  scope: Scope,
  bound: ExpressionWithArgs,
  depth = 0,
): Pick<DataRead, 'answer' | 'word'> | undefined {
  const inside = depth < MAX_DEPTH ? enter(scope, bound) : undefined;
  const helper = inside?.node as FunctionNode | undefined;
  if (
    !helper ||
    (!helper.typeParameters?.length && helper.type && !/\bany\b/.test(helper.type.getText()))
  )
    return undefined;
  for (const call of callsIn(helper)) {
    const inner = { node: call, given: inside!.given };
    // An address that the helper knows by itself makes its request a source of its own.
    if (keyOf(addressOf(scope, inner)) === keyOf(addressOf(scope, { node: call }))) continue;
    const takesData = returnsOf(helper).some(
      (returned) => lastName(returned) === 'data' || /\.data\)?$/.test(returned.getText()),
    );
    if (isFetch(scope, call))
      return readsJson(call) && !/\.data\b/.test(returnsOf(helper).at(-1)?.getText() ?? '')
        ? requestAt(scope, inner)
        : undefined;
    const found = takesData
      ? undefined
      : (methodAt(scope, inner) ?? requestBehind(scope, inner, depth + 1));
    if (found) return { answer: found.answer, word: found.word };
  }
  return undefined;
}

/** The project's function behind a call, if there is one to look into. */
export function functionBehind(scope: Scope, { expression }: ast.CallExpression): Node | undefined {
  const callee = unwrap(expression);
  const isLocal = ast.isIdentifier(callee) && localDeclarationOf(callee);
  const target = isLocal ? undefined : nodeOf(resolve(scope, callee));
  return target && !isLibraryFile(fileOf(target)) && implementationOf(scope, target)
    ? target
    : undefined;
}

/** Whether a function makes a request that can be answered, so that its own code can run. */
const leadsToRequest = (scope: Scope, definition: Node, depth = 0): boolean =>
  depth < MAX_DEPTH &&
  callsIn(definition).some((call) => {
    const next = functionBehind(scope, call);
    return (
      narrowSourceAt(scope, call) !== undefined ||
      (next !== undefined && leadsToRequest(scope, next, depth + 1))
    );
  });

/** A request or a method, which a test can answer with no mock of a module. */
export const narrowSourceAt = memoize((scope, call: ast.CallExpression): DataRead | undefined => {
  const typeOf = (): Type | undefined => awaitedOf(scope, typeAt(scope, withCasts(call)));
  if (isFetch(scope, call)) {
    const request = readsJson(call) ? requestAt(scope, { node: call }) : undefined;
    const isWhole = /\.(safeP|p)arse\b/.test(
      [...ancestorsOf(call)].find(isFunctionNode)?.getText() ?? '',
    );
    return (
      request && {
        ...request,
        kind: 'awaited',
        isWhole,
        typeOf: () => responseTypeOf(scope, call),
        gives: (data) => holding({ json: data }),
      }
    );
  }
  const found =
    methodAt(scope, { node: call }) ??
    (functionBehind(scope, call) && requestBehind(scope, { node: call }));
  return found && { ...found, kind: 'awaited', typeOf };
});

/** A function of another module than its use, which a test answers by replacing it there. */
export function importedFunction(
  scope: Scope,
  definition: Node,
  use: Node,
): Pick<DataRead, 'answer' | 'word' | 'type' | 'module'> | undefined {
  const reference = fileOf(definition) === fileOf(use) ? undefined : referenceTo(scope, definition);
  return (
    reference && {
      answer: callOf(answerOf('method'), importOf(reference.from, '*'), reference.name),
      word: nameOf(definition) ?? 'result',
      type: { of: reference },
      module: replacedModule(scope, definition, reference.from, [reference.name]),
    }
  );
}

/** The source that a call is, where its result is waited for. */
export function awaitedSourceAt(scope: Scope, call: ast.CallExpression): DataRead | undefined {
  if (!isWaitedFor(call, { orReturned: true })) return undefined;
  const narrow = narrowSourceAt(scope, call);
  const definition = narrow || !isWaitedFor(call) ? undefined : functionBehind(scope, call);
  const found = definition && importedFunction(scope, definition, call);
  if (!found) return narrow;
  if (!found.module?.standIns && leadsToRequest(scope, definition)) return undefined;
  return {
    ...found,
    kind: 'awaited',
    typeOf: () => awaitedOf(scope, typeAt(scope, withCasts(call))),
  };
}
