import * as ast from 'typescript/ast';
import type { Node, SourceFile } from 'typescript/ast';
import { TypeFlags } from 'typescript/sync';
import type { ConfigExports, ConfigTree } from '../model/config-tree.ts';
import { SnappifyError, UsageError } from '../model/errors.ts';
import { syntaxErrorOf } from './analyze-file.ts';
import { providedBy } from './needs/requirements.ts';
import { relativeTo, type Scope } from './scope.ts';
import {
  isCallTo,
  isFunctionNode,
  isJsx,
  literalOf,
  nameOf,
  textOf,
  valueOfProperty,
} from './syntax/nodes.ts';
import { nodeOf, resolve, resolveExport, valueOf } from './syntax/resolve.ts';
import { memberTable } from './types/members.ts';

const MAX_DEPTH = 8;

/** The keys and literal values of a config or fixture file. None of its code is run. */
export function readConfigExports(scope: Scope, source: SourceFile): ConfigExports {
  const error = syntaxErrorOf(scope, source);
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
  const place = { line: line + 1, column: character + 1 };
  const target = resolve(scope, expression);
  if (nameOf(at) === 'wrapper' && target && literalOf(expression) === undefined)
    return { ...place, form: 'code', provides: providedBy(scope, target) };
  const definition = nodeOf(target);
  const node = definition ? valueOf(definition) : expression;
  const value = literalOf(node);
  if (value !== undefined) return { ...place, form: 'literal', value };
  if (isCallTo(node, /^factory$/)) return { ...place, form: 'factory' };
  if (isCallTo(node, /^defineConfig$/) && node.arguments[0])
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
    return { ...place, form: 'object', entries: readEntries(scope, node, depth) };
  // The keys of a computed table, such as `fixtures: makeFixtures()`, are known from its type.
  const isTable = ast.isSpreadAssignment(at) || /^(fixtures|props|checks)$/.test(nameOf(at) ?? '');
  const type = isTable ? scope.checker.getTypeAtLocation(expression) : undefined;
  const names =
    type && type.flags & (TypeFlags.Object | TypeFlags.Intersection)
      ? [...memberTable(scope, type).keys()]
      : [];
  if (names.length === 0) return { ...place, form: 'code' };
  return {
    ...place,
    form: 'object',
    entries: Object.fromEntries(names.map((name) => [name, { ...place, form: 'code' }])),
  };
}

function readEntries(
  scope: Scope,
  object: ast.ObjectLiteralExpression,
  depth: number,
): Record<string, ConfigTree> {
  return Object.fromEntries(
    object.properties.flatMap((property): [string, ConfigTree][] => {
      if (ast.isSpreadAssignment(property)) {
        const spread = readTree(scope, property.expression, property, depth + 1);
        return spread.form === 'object' ? Object.entries(spread.entries) : [];
      }
      const key = (property as ast.PropertyAssignment).name;
      const computed = ast.isComputedPropertyName(key)
        ? nodeOf(resolve(scope, key.expression))
        : undefined;
      const name = textOf(computed ? valueOf(computed) : key);
      return name === undefined
        ? []
        : [[name, readTree(scope, valueOfProperty(property) ?? property, property, depth + 1)]];
    }),
  );
}
