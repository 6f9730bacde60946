import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { isLibraryFile } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import { drawsElements, implementationOf } from '../syntax/implementation.ts';
import {
  ancestorsOf,
  calleeNameOf,
  contains,
  fileOf,
  isCallTo,
  isElement,
  isFunctionNode,
  nameOf,
  openingOf,
  unwrap,
  walk,
} from '../syntax/nodes.ts';
import { nodeOf, resolve } from '../syntax/resolve.ts';
import { functionBehind, isWaitedFor } from './awaited.ts';
import { withCasts, type DataRead } from './data-read.ts';
import { sourceAt } from './source-at.ts';

/** A source as one component meets it. */
export interface SourceUse {
  found: DataRead;
  call: ast.CallExpression;
  /** How many components lie between. */
  depth: number;
  /** Its failure is caught on the way. */
  isCaught: boolean;
  /** It is awaited while drawing, so the component has no state in which it waits. */
  isAwaitedFirst: boolean;
}

interface Way extends Pick<SourceUse, 'depth' | 'isCaught' | 'isAwaitedFirst'> {
  /** What the function returns is waited for. */
  isAwaited: boolean;
}

const MAX_DEPTH = 3;
const MAX_DEFINITIONS = 80;
const RUNS_BY_ITSELF =
  /^(useEffect|useLayoutEffect|useMemo|useFocusEffect|useAsync\w*|useMount|useEffectOnce|then|all|atom|componentDidMount|constructor|render)$/;

/** Whether a function inside a component runs without a user doing anything. */
export function runsByItself(fn: Node, definition: Node): boolean {
  const holder = isCallTo(fn.parent, /^useCallback$/) ? fn.parent.parent : withCasts(fn).parent;
  if (ast.isCallExpression(holder))
    return (
      unwrap(holder.expression) === fn ||
      RUNS_BY_ITSELF.test(calleeNameOf(holder)) ||
      /^(map|flatMap|use\w*(Fetch|Promise|Request|Data|Load\w*))$/.test(calleeNameOf(holder))
    );
  const name = nameOf(fn) ?? nameOf(holder) ?? '';
  if (ast.isJsxExpression(holder)) return !/^(on[A-Z]|action$)/.test(nameOf(holder.parent) ?? '');
  if (RUNS_BY_ITSELF.test(name) || drawsElements(fn)) return true;
  const isCalledBy = (node: Node): boolean =>
    (isCallTo(node, /^use(Layout)?Effect$/) || nameOf(node) === 'componentDidMount') &&
    contains(node, (part) => isCallTo(part, /^/) && calleeNameOf(part) === name);
  return name !== '' && contains(definition, isCalledBy);
}

const isCaughtAt = (call: Node): boolean =>
  [...ancestorsOf(call)].some(
    (outer) =>
      (ast.isTryStatement(outer) &&
        outer.catchClause !== undefined &&
        call.end <= outer.tryBlock.end &&
        !contains(outer.catchClause, ast.isThrowStatement)) ||
      ((isCallTo(outer, /^catch$/) || (isCallTo(outer, /^then$/) && outer.arguments.length > 1)) &&
        call.end <= outer.expression.end),
  );

/** The sources that a component reads, itself or through its hooks and what it draws, with all that was looked into. */
export function findDataReads(
  scope: Scope,
  component: Node,
  others: Node[],
): { met: SourceUse[]; visited: Map<Node, number> } {
  const met: SourceUse[] = [];
  const visited = new Map<Node, number>();
  const start: Way = { depth: 0, isCaught: false, isAwaited: false, isAwaitedFirst: false };
  const drawn: [Node, Way][] = [
    [component, start],
    ...others.map((other): [Node, Way] => [other, { ...start, depth: 1 }]),
  ];
  const visit = (definition: Node, way: Way): void => {
    const own =
      visited.has(definition) || visited.size > MAX_DEFINITIONS
        ? undefined
        : implementationOf(scope, definition);
    if (!own || isLibraryFile(fileOf(own))) return;
    visited.set(definition, way.depth);
    walk(own, (node) => {
      if (node !== own && isFunctionNode(node) && !way.isAwaited && !runsByItself(node, own))
        return false;
      const child =
        isElement(node) && way.depth < MAX_DEPTH
          ? nodeOf(resolve(scope, openingOf(node).tagName))
          : undefined;
      if (child) drawn.push([child, { ...start, depth: way.depth + 1 }]);
      if (!ast.isCallExpression(node)) return true;
      const isHook =
        /^use([A-Z]|$)/.test(calleeNameOf(node)) || node.expression.getText() === 'get';
      const isTop = [...ancestorsOf(node)].find(isFunctionNode) === own;
      const isLoaded =
        ast.isArrowFunction(node.parent) &&
        isCallTo(node.parent.parent, /^use\w*(Async|Fetch|Promise|Request|Data)/);
      if (!isHook && !isWaitedFor(node, { orReturned: way.isAwaited || isLoaded })) return true;
      const here = {
        depth: way.depth,
        isCaught: way.isCaught || isCaughtAt(node),
        isAwaitedFirst: way.isAwaited ? way.isAwaitedFirst : isTop,
      };
      const found = sourceAt(scope, node);
      if (found) met.push({ found, call: node, ...here });
      const atom =
        isCallTo(node, /^(useAtom(Value)?|get)$/) && node.arguments[0]
          ? nodeOf(resolve(scope, node.arguments[0]))
          : undefined;
      const next = found ? undefined : (functionBehind(scope, node) ?? atom);
      if (next) visit(next, { ...here, isAwaited: !isHook });
      return !found;
    });
  };
  for (const [definition, way] of drawn) visit(definition, way);
  return { met, visited };
}
