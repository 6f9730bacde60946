import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { ITEM } from '../../model/hint.ts';
import { memoize } from '../compiler/memoize.ts';
import { defaultPropsOf, implementationOf } from '../syntax/implementation.ts';
import {
  isCallTo,
  isFunctionNode,
  isNullish,
  nameOf,
  returnsOf,
  unwrap,
  type FunctionNode,
} from '../syntax/nodes.ts';
import { readCall, readLookup } from './calls.ts';
import { countCondition, readBinary, readEquality } from './conditions.ts';
import { noteEscape } from './data-flow.ts';
import { readElement } from './elements.ts';
import { exitOf, readExit, readGuard, readReturned } from './exits.ts';
import type { Findings } from './facts.ts';
import { holdsData, isTracked, memberOf, pathOf, pathsIn, type Origin } from './origin.ts';
import { Tracker } from './tracker.ts';

/** What one function or class does with its inputs, leaving aside what it calls. */
export const scan = memoize((scope, definition: Node): Findings | undefined => {
  const implementation = implementationOf(scope, definition);
  if (!implementation) return undefined;
  const defaults = defaultPropsOf(scope, definition);
  const tracker = new Tracker(scope, defaults);
  for (const [name, value] of defaults)
    tracker.note({ path: ['0', name] }, { fallback: value.getText() });
  if (isFunctionNode(implementation)) {
    const inputs = implementation.parameters.map((_, index) => ({ path: [String(index)] }));
    readFunction(tracker, implementation, inputs, true);
    return tracker.findings;
  }
  for (const member of implementation.members) {
    if (isFunctionNode(member) || ast.isConstructorDeclaration(member)) {
      const takesProps = /props$/i.test(
        (member.parameters[0] && nameOf(member.parameters[0])) ?? '',
      );
      readFunction(
        tracker,
        member as FunctionNode,
        takesProps ? [{ path: ['0'] }] : [],
        nameOf(member) === 'render',
      );
    } else read(tracker, member);
  }
  return tracker.findings;
});

function readFunction(
  tracker: Tracker,
  fn: FunctionNode,
  inputs: (Origin | undefined)[],
  renders = false,
): void {
  tracker.nested(() => {
    fn.parameters.forEach(({ name }, index) => tracker.bind(name, inputs[index]));
    if (!fn.body) return;
    const statements: readonly Node[] = ast.isBlock(fn.body) ? fn.body.statements : [fn.body];
    for (const statement of statements) {
      read(tracker, statement);
      if (renders) readTakenApart(tracker, statement, statements);
      if (!renders || !ast.isIfStatement(statement) || statement.elseStatement) continue;
      const exit = exitOf(statement.thenStatement);
      // In `if (open) return <Panel />; return null;` it is the rest that draws nothing.
      const last = statements.at(-1)!;
      const isMainPath = exit && !isBlank(exit) && statements.at(-2) === statement && isBlank(last);
      if (exit && ast.isReturnStatement(exit))
        readExit(tracker, statement.expression, !isMainPath, 'hides');
    }
    if (!renders) return;
    for (const returned of returnsOf(fn)) readReturned(tracker, returned);
    tracker.findings.returned = returnsOf(fn)
      .map((returned) => tracker.originOf(returned))
      .findLast(isTracked);
  });
}

/** `const { sort } = query as Query` throws without that prop, whatever its type says. */
function readTakenApart(tracker: Tracker, statement: Node, statements: readonly Node[]): void {
  if (!ast.isVariableStatement(statement)) return;
  if (statements.slice(0, statements.indexOf(statement)).some(ast.isIfStatement)) return;
  for (const { name, initializer } of statement.declarationList.declarations) {
    const isCast =
      initializer && ast.isAsExpression(initializer) && ast.isIdentifier(unwrap(initializer));
    const isPlain =
      isCast && !ast.isBinaryExpression(tracker.valueBehind(initializer) ?? initializer);
    if (isPlain && ast.isObjectBindingPattern(name))
      tracker.hint(initializer, { isRequired: true });
  }
}

const isBlank = (statement: Node): boolean =>
  ast.isReturnStatement(statement) && (!statement.expression || isNullish(statement.expression));

function read(tracker: Tracker, node: Node): void {
  const readChildren = (): void => node.forEachChild((child) => read(tracker, child));
  noteEscape(tracker, node);
  if (isFunctionNode(node)) return readFunction(tracker, node, []);
  if (ast.isCallExpression(node) || ast.isNewExpression(node)) return readInvocation(tracker, node);
  if (ast.isVariableDeclaration(node)) {
    if (node.initializer) read(tracker, node.initializer);
    return bindVariable(tracker, node);
  }
  if (ast.isForOfStatement(node) && ast.isVariableDeclarationList(node.initializer)) {
    tracker.hint(node.expression, { usedAs: 'array' });
    tracker.bind(
      node.initializer.declarations[0]?.name,
      memberOf(tracker.originOf(node.expression), ITEM),
    );
    return read(tracker, node.statement);
  }
  if (ast.isIfStatement(node)) {
    const exit = exitOf(node.thenStatement);
    if (exit && ast.isThrowStatement(exit)) {
      readGuard(tracker, node.expression, true);
      tracker.withoutSuggestions(() => read(tracker, node.expression));
      return node.elseStatement && read(tracker, node.elseStatement);
    }
    countCondition(tracker, node.expression);
  } else if (ast.isConditionalExpression(node)) countCondition(tracker, node.condition);
  else if (ast.isBinaryExpression(node)) readBinary(tracker, node);
  else if (ast.isSwitchStatement(node)) readSwitch(tracker, node);
  else if (ast.isJsxElement(node) || ast.isJsxSelfClosingElement(node)) readElement(tracker, node);
  else if (ast.isPropertyAccessExpression(node)) {
    tracker.note(tracker.originOf(node));
    if (node.questionDotToken) countCondition(tracker, node.expression);
  } else if (ast.isElementAccessExpression(node)) {
    tracker.note(tracker.originOf(node));
    readLookup(tracker, node);
    const place = Number(node.argumentExpression.getText());
    // A usual list has two items.
    if (place >= 2) tracker.hint(node.expression, { lengths: [place + 1] });
    if (isUsedUnasked(node)) tracker.hint(node.expression, { needsItem: true });
  } else if (ast.isTypeNode(node) && !ast.isExpression(node)) return;
  readChildren();
}

/** `list[0].name`, or an item that is kept in a name with no fallback. */
function isUsedUnasked(item: ast.ElementAccessExpression): boolean {
  const parent = ast.isNonNullExpression(item.parent) ? item.parent.parent : item.parent;
  const isByPlace = /^\d|length/.test(item.argumentExpression.getText());
  return (
    isByPlace &&
    (ast.isVariableDeclaration(parent) ||
      isCallTo(parent, /^useState$/) ||
      (ast.isAccessExpression(parent) && !parent.questionDotToken))
  );
}

function bindVariable(tracker: Tracker, { name, initializer }: ast.VariableDeclaration): void {
  const origin = initializer && tracker.originOf(initializer);
  if (ast.isArrayBindingPattern(name) && pathOf(origin))
    tracker.note(origin, { hint: { needsItem: true } });
  tracker.bind(name, origin, initializer);
  const made = initializer && unwrap(initializer);
  const [awaited] = made && isCallTo(made, /^all$/) ? made.arguments : [];
  if (awaited && ast.isArrayLiteralExpression(awaited) && ast.isArrayBindingPattern(name))
    name.elements.forEach((element, at) =>
      tracker.bind(
        (element as ast.BindingElement).name,
        awaited.elements[at] && tracker.originOf(awaited.elements[at]),
      ),
    );
  // In `[value, setValue] = useState(prop)` only the first name holds the prop.
  if (
    initializer &&
    ast.isArrayBindingPattern(name) &&
    isCallTo(unwrap(initializer), /^use[A-Z]/)
  ) {
    for (const element of name.elements.slice(1))
      tracker.bind((element as ast.BindingElement).name, undefined);
    if (isCallTo(unwrap(initializer), /^useState$/) && name.elements[1])
      tracker.bindSetter(nameOf(name.elements[1]), nameOf(name.elements[0]!));
  }
}

function readInvocation(tracker: Tracker, call: ast.CallExpression | ast.NewExpression): void {
  const callee = unwrap(call.expression);
  const [first] = call.arguments ?? [];
  const promised =
    isCallTo(call, /^then$/) && ast.isPropertyAccessExpression(callee)
      ? tracker.originOf(callee.expression)
      : undefined;
  const isTaken =
    holdsData(promised) ||
    (first !== undefined && tracker.fillsState(callee, tracker.originOf(first)));
  const isInState = first !== undefined && tracker.fillsState(first, promised);
  if (
    holdsData(promised) &&
    first &&
    !isInState &&
    !isFunctionNode(first) &&
    tracker.isLocal(first)
  )
    for (const path of pathsIn(promised)) tracker.note({ path }, { escapes: true });
  const callbackInputs = isTaken ? [promised] : readCall(tracker, call);
  if (ast.isPropertyAccessExpression(callee) && callee.questionDotToken)
    countCondition(tracker, callee.expression);
  read(tracker, ast.isPropertyAccessExpression(callee) ? callee.expression : callee);
  for (const argument of call.arguments ?? []) {
    if (isFunctionNode(argument)) readFunction(tracker, argument, callbackInputs);
    else {
      read(tracker, argument);
      // `children.filter(isTab)` hands each item to a helper.
      if (!tracker.isLocal(argument) && callbackInputs.some(isTracked))
        tracker.findings.handoffs.push({
          callee: argument,
          args: callbackInputs,
          isElement: false,
        });
    }
  }
}

function readSwitch(tracker: Tracker, { expression, caseBlock }: ast.SwitchStatement): void {
  countCondition(tracker, expression);
  for (const clause of caseBlock.clauses) {
    if (ast.isCaseClause(clause)) readEquality(tracker, expression, clause.expression);
    else if (clause.statements.some(ast.isThrowStatement))
      tracker.hint(expression, { closed: true });
  }
}
