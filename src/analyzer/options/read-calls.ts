import * as ast from 'typescript/ast';
import type { Node, SourceFile } from 'typescript/ast';
import type { CompilerOptions } from 'typescript/sync';
import type { CallsAnalysis, CallSite, Subject } from '../../model/requests.ts';
import { relativeTo } from '../../model/support/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import { dialectOfSource } from '../components/analyze-file.ts';
import { providedBy } from '../needs/requirements.ts';
import { valueOf } from '../syntax/attached.ts';
import { tableOf } from '../syntax/module-table.ts';
import {
  isCallTo,
  isCapitalized,
  lastName,
  lineOf,
  nameOf,
  propertyOf,
  unwrap,
  valueOfProperty,
  walk,
} from '../syntax/nodes.ts';
import { isExternal, nodeOf, resolve, sourceOf } from '../syntax/resolve.ts';
import { Subjects } from './call-subjects.ts';
import { followValue } from './follow-value.ts';

const MAX_DEPTH = 8;
const CALLEES = ['snap', 'mount', 'fixture', 'configure'];

/** The calls of Snappify's functions in a test or setup file, and what they are given. */
export function readCalls(
  scope: Scope,
  source: SourceFile,
  options: CompilerOptions,
): CallsAnalysis {
  const subjects = new Subjects(scope, source);
  const calls: CallSite[] = [];
  walk(source, (node) => {
    if (!ast.isCallExpression(node)) return;
    const callee = calleeOf(scope, node);
    if (callee === undefined || !CALLEES.includes(callee)) return;
    const [first, ...rest] = node.arguments;
    calls.push({
      line: lineOf(node),
      endLine: source.getLineAndCharacterOfPosition(node.end).line + 1,
      callee,
      subject: callee !== 'configure' && first ? subjects.of(first) : undefined,
      namedCases: callee === 'snap' ? namedCasesIn(scope, rest.at(-1)) : undefined,
      provides: Object.fromEntries(
        (callee === 'configure' ? [...node.arguments] : rest).flatMap((argument) =>
          wrappersIn(scope, argument, []),
        ),
      ),
    });
  });

  const pool = poolOf(source, subjects);
  const own = {
    file: relativeTo(scope.root, source.fileName),
    components: subjects.own,
    leftOut: [],
    dialect: dialectOfSource(source, options),
  };
  return { calls, pool, own };
}

function namedCasesIn(scope: Scope, options: Node | undefined): CallSite['namedCases'] {
  if (!options || ast.isStringLiteral(options)) return undefined;
  const isWhole = !ast.isObjectLiteralExpression(options);
  const cases = isWhole ? options : propertyOf(options, 'cases');
  const entry = cases && tableOf(options.getSourceFile()).imports.get(cases.getText());
  if (!cases || (!entry && !/\bcases\b/.test(options.getSourceFile().text))) return undefined;
  const home = entry && sourceOf(scope, entry.specifier);
  return {
    imported: home && { file: relativeTo(scope.root, home.fileName), name: entry.name, isWhole },
    beside: ['props', 'fixtures', 'wrapper', 'checks'].filter((key) => propertyOf(options, key)),
  };
}

function calleeOf(scope: Scope, { expression }: ast.CallExpression): string | undefined {
  const target = resolve(scope, expression);
  if (!target || !isExternal(target) || !target.specifier.text.startsWith('snappify'))
    return lastName(expression);
  return target.names.at(-1) === 'default' ? 'snap' : target.names.at(-1);
}

/** The components that the file hands on as values, and that may so reach a loop or a helper. */
function poolOf(source: SourceFile, subjects: Subjects): Subject[] {
  const pool = new Set<Subject | undefined>();
  walk(source, (node) => {
    for (const value of valuesHandedOnBy(node))
      if (isCapitalized(lastName(value) ?? '')) pool.add(subjects.of(value));
    if (isCallTo(node, /^(values|entries|keys)$/) && node.arguments[0])
      for (const subject of subjects.within(node.arguments[0])) pool.add(subject);
  });
  return [...pool].filter((subject) => subject !== undefined);
}

function valuesHandedOnBy(node: Node): readonly Node[] {
  if (ast.isCallExpression(node)) return node.arguments;
  if (ast.isArrayLiteralExpression(node)) return node.elements;
  if (ast.isTemplateSpan(node)) return [node.expression];
  if (ast.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  const value = nameOf(node) === 'wrapper' ? undefined : valueOfProperty(node);
  return value ? [value] : [];
}

/** The contexts that the wrappers in some options supply, at the top and under `components`. */
function wrappersIn(scope: Scope, options: Node, path: string[], depth = 0): [string, string[]][] {
  const definition = depth > MAX_DEPTH ? undefined : nodeOf(followValue(scope, options));
  const object = definition && unwrap(valueOf(definition));
  if (object && isCallTo(object, /^defineConfig$/) && object.arguments[0])
    return wrappersIn(scope, object.arguments[0], path, depth + 1);
  if (!object || !ast.isObjectLiteralExpression(object)) return [];
  return object.properties.flatMap((property): [string, string[]][] => {
    if (ast.isSpreadAssignment(property))
      return wrappersIn(scope, property.expression, path, depth + 1);
    const [name, value] = [nameOf(property), valueOfProperty(property)];
    if (name === undefined || !value) return [];
    if (path.length === 1 || (path.length === 0 && name === 'components'))
      return wrappersIn(scope, value, [...path, name], depth + 1);
    const wrapper = name === 'wrapper' ? followValue(scope, value) : undefined;
    return wrapper ? [[[...path, name].join('.'), providedBy(scope, wrapper)]] : [];
  });
}
