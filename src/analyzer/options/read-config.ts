import * as ast from 'typescript/ast';
import type { Node, SourceFile } from 'typescript/ast';
import type { Type } from 'typescript/sync';
import type { ConfigExports, ConfigTree } from '../../model/config-tree.ts';
import { SnappifyError, UsageError } from '../../model/errors.ts';
import { relativeTo } from '../../model/support/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import { providedBy } from '../needs/requirements.ts';
import { valueOf } from '../syntax/attached.ts';
import {
  isCallTo,
  isFunctionNode,
  isJsx,
  lastName,
  literalOf,
  nameOf,
  textOf,
  valueOfProperty,
} from '../syntax/nodes.ts';
import { nodeOf, resolve, resolveExport } from '../syntax/resolve.ts';
import { syntaxErrorsOf } from '../syntax/syntax-errors.ts';
import { memberNames } from '../types/member-table.ts';
import { readMembers } from '../types/read-members.ts';

const MAX_DEPTH = 8;

/** The keys and literal values of a config or fixture file. None of its code is run. */
export function readConfigExports(scope: Scope, source: SourceFile): ConfigExports {
  const [error] = syntaxErrorsOf(scope, [source]);
  if (error) {
    const file = relativeTo(scope.root, source.fileName);
    const Failure = file.includes('.fixture.') ? SnappifyError : UsageError;
    throw new Failure({
      file,
      line: error.line,
      cause: error.message,
      remedy: 'Mend the syntax, then run again.',
    });
  }
  const read = (name: string): ConfigTree | undefined => {
    const node = nodeOf(resolveExport(scope, source, name));
    return node && readTree(scope, valueOf(node), node, 0);
  };
  return { default: read('default'), cases: read('cases') };
}

/** `at` is where the user is pointed to about this value. */
function readTree(scope: Scope, expression: Node, at: Node, depth: number): ConfigTree {
  const { line, character } = at.getSourceFile().getLineAndCharacterOfPosition(at.getStart());
  const file = relativeTo(scope.root, at.getSourceFile().fileName);
  const place = { file, line: line + 1, column: character + 1 };
  if (lastName(expression) === 'undefined') return { ...place, form: 'undefined' };
  const target = resolve(scope, expression);
  if (nameOf(at) === 'wrapper' && target && literalOf(expression) === undefined)
    return { ...place, form: 'code', provides: providedBy(scope, target) };
  const definition = nodeOf(target);
  const node = definition ? valueOf(definition) : expression;
  const value = literalOf(node);
  if (value !== undefined) return { ...place, form: 'literal', value };
  if (isCallTo(node, /^(defineConfig|freeze)$/) && node.arguments[0])
    return readTree(scope, node.arguments[0], at, depth);
  if (depth > MAX_DEPTH || isFunctionNode(node) || isJsx(node)) return { ...place, form: 'code' };
  if (ast.isArrayLiteralExpression(node)) {
    const items = node.elements.flatMap((element): ConfigTree[] => {
      const isSpread = ast.isSpreadElement(element);
      const item = readTree(scope, isSpread ? element.expression : element, element, depth + 1);
      return isSpread && item.form === 'list' ? item.items : [item];
    });
    return { ...place, form: 'list', items };
  }
  if (ast.isObjectLiteralExpression(node))
    return { ...place, form: 'object', ...readEntries(scope, node, depth) };
  const type = scope.checker.getTypeAtLocation(expression);
  // The keys of a computed table, such as `fixtures: makeFixtures()`, are known from its type.
  const isTable = ast.isSpreadAssignment(at) || /^(fixtures|props|checks)$/.test(nameOf(at) ?? '');
  const members = isTable ? readMembers(scope, type, memberNames(scope, type)) : [];
  const leaf = (own: Type): ConfigTree => ({
    ...place,
    form:
      memberNames(scope, own).includes('isFactory') || isCallTo(node, /^factory$/)
        ? 'factory'
        : 'code',
  });
  if (members.length === 0) return leaf(type);
  const entries = Object.fromEntries(members.map((member) => [member.name, leaf(member.type)]));
  return { ...place, form: 'object', entries };
}

function readEntries(
  scope: Scope,
  object: ast.ObjectLiteralExpression,
  depth: number,
): { entries: Record<string, ConfigTree>; unread?: ConfigTree } {
  const entries: [string, ConfigTree][] = [];
  let unread: ConfigTree | undefined;
  for (const property of object.properties) {
    const isSpread = ast.isSpreadAssignment(property);
    const value = isSpread ? property.expression : (valueOfProperty(property) ?? property);
    const tree = readTree(scope, value, property, depth + 1);
    const name = isSpread ? undefined : keyOf(scope, property.name);
    if (name !== undefined) entries.push([name, tree]);
    else if (isSpread && tree.form === 'object') {
      entries.push(...Object.entries(tree.entries));
      unread ??= tree.unread;
    } else unread ??= tree;
  }
  return { entries: Object.fromEntries(entries), unread };
}

function keyOf(scope: Scope, key: Node): string | undefined {
  if (!ast.isComputedPropertyName(key)) return textOf(key);
  const computed = nodeOf(resolve(scope, key.expression));
  return computed && literalOf(valueOf(computed))?.toString();
}
