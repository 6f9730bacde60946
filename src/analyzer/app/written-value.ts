import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { isTagged, objectOf, partsOf } from '../../model/value.ts';
import type { Call, Step, Value } from '../../model/value.ts';
import { lookupsOf, type Scope } from '../compiler/scope.ts';
import { valueOf } from '../syntax/attached.ts';
import { localDeclarationOf } from '../syntax/locals.ts';
import { tableOf } from '../syntax/module-table.ts';
import {
  fileOf,
  isCallTo,
  isFunctionNode,
  literalOf,
  nameOf,
  returnsOf,
  textOf,
  unwrap,
  valueOfProperty,
} from '../syntax/nodes.ts';
import { fileReference, packageReference, referenceTo } from '../syntax/references.ts';
import { isExternal, resolve, sourceOf } from '../syntax/resolve.ts';
import { isSafeToLoad } from '../syntax/side-effects.ts';

const MAX_HOPS = 16;
const MAX_PARTS = 60;

const sizeOf = (value: Value): number =>
  partsOf(value).reduce((sum: number, part) => sum + sizeOf(part), 1);

const allOf = <Item>(items: (Item | undefined)[]): Item[] | undefined =>
  items.every((item) => item !== undefined) ? items : undefined;

function withStep(owner: Value | undefined, step: Step): Value | undefined {
  if (!isTagged(owner)) return undefined;
  if (owner.kind === 'call') return { ...owner, steps: [...(owner.steps ?? []), step] };
  if (owner.kind !== 'import' || step.args) return undefined;
  return { ...owner, members: [...(owner.members ?? []), step.name] };
}

/**
 * What the project wrote, as a value that a test can write too: literals, exports, and calls of
 * packages. Undefined where that would take state, or a call of the project's own code.
 */
export function writtenValue(scope: Scope, expression: Node): Value | undefined {
  lookupsOf(scope).consulted.add(fileOf(expression));
  const value = read(scope, expression, 0);
  return value !== undefined && sizeOf(value) <= MAX_PARTS ? value : undefined;
}

function read(scope: Scope, expression: Node, hops: number): Value | undefined {
  const node = unwrap(expression);
  const next = (part: Node | undefined): Value | undefined =>
    part && hops < MAX_HOPS ? read(scope, part, hops + 1) : undefined;
  const literal = ast.isJsxAttribute(node) ? true : literalOf(node);
  if (literal !== undefined) return literal;
  if (ast.isArrayLiteralExpression(node)) return allOf(node.elements.map(next));
  if (ast.isObjectLiteralExpression(node)) {
    const entries = node.properties.map((property): [string, Value] | undefined => {
      const [name, value] = [nameOf(property), next(valueOfProperty(property))];
      return name === undefined || value === undefined ? undefined : [name, value];
    });
    return allOf(entries) && objectOf(Object.fromEntries(allOf(entries)!));
  }
  if (ast.isCallExpression(node) || ast.isNewExpression(node)) return readCall(node, next);
  if (ast.isPropertyAccessExpression(node))
    return withStep(next(node.expression), { name: node.name.text });
  if (!ast.isIdentifier(node)) return undefined;
  const local = localDeclarationOf(node);
  return local ? readDeclared(local, next) : readTopLevel(scope, node, next);
}

type Next = (part: Node | undefined) => Value | undefined;

/** `useMemo(() => x)` and `useState(x)` only keep `x`. */
function keptBy(call: Node): Node | undefined {
  const [first] = isCallTo(call, /^use(Memo|State)$/) ? call.arguments : [];
  return first && isFunctionNode(first) ? returnsOf(first)[0] : first;
}

function readCall(call: ast.CallExpression | ast.NewExpression, next: Next): Value | undefined {
  if (keptBy(call)) return next(keptBy(call));
  const callee = next(call.expression);
  const args = allOf((call.arguments ?? []).map(next));
  if (!args || !isTagged(callee)) return undefined;
  if (callee.kind === 'call') {
    const method = callee.steps?.at(-1);
    return method && !method.args
      ? { ...callee, steps: [...callee.steps!.slice(0, -1), { ...method, args }] }
      : undefined;
  }
  if (callee.kind !== 'import' || callee.from.startsWith('./')) return undefined;
  const made: Call = { kind: 'call', callee, args };
  return ast.isNewExpression(call) ? { ...made, construct: true } : made;
}

function readDeclared(declaration: Node, next: Next): Value | undefined {
  if (ast.isVariableDeclaration(declaration)) return next(declaration.initializer);
  if (!ast.isBindingElement(declaration) || declaration.dotDotDotToken) return undefined;
  const pattern = declaration.parent as ast.BindingPattern;
  const index = (pattern.elements as readonly Node[]).indexOf(declaration);
  const whole = readDeclared(pattern.parent, next);
  if (keptBy(valueOf(pattern.parent))) return index === 0 ? whole : undefined;
  const name = ast.isArrayBindingPattern(pattern)
    ? String(index)
    : textOf(declaration.propertyName ?? declaration.name);
  return name === undefined ? undefined : withStep(whole, { name });
}

function readTopLevel(scope: Scope, name: ast.Identifier, next: Next): Value | undefined {
  const imported = tableOf(name.getSourceFile()).imports.get(name.text);
  const data = imported?.specifier.text.endsWith('.json') && sourceOf(scope, imported.specifier);
  if (imported && data) return fileReference(scope, data, imported.name);
  const target = resolve(scope, name);
  if (!target) return undefined;
  if (isExternal(target))
    return packageReference(target.names.length > 0 ? target : { ...target, names: ['*'] });
  lookupsOf(scope).consulted.add(fileOf(target));
  const reference = referenceTo(scope, target);
  if (reference && isSafeToLoad(scope, target.getSourceFile())) return reference;
  return ast.isExpression(target) ? next(target) : readDeclared(target, next);
}
