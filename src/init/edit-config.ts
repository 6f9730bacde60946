import { parse } from '@babel/parser';
import type * as Syntax from '@babel/types';
import { keyText } from '../model/support/text.ts';

export type Data = string | number | boolean | Data[] | { [key: string]: Data };
export type Entries = Record<string, Data>;

export function printData(data: Data): string {
  if (typeof data !== 'object') return JSON.stringify(data);
  if (Array.isArray(data)) return `[${data.map(printData).join(', ')}]`;
  return `{ ${printEntries(data).join(', ')} }`;
}

export const printEntries = (entries: Entries): string[] =>
  Object.entries(entries).map(([key, value]) => `${keyText(key)}: ${printData(value)}`);

/** Edits JSON, and keeps its indentation and line ends. */
export function editJson<Json>(text: string | undefined, edit: (json: Json) => void): string {
  const json = JSON.parse(text ?? '{}') as Json;
  edit(json);
  const edited =
    JSON.stringify(json, null, /^[ \t]+/m.exec(text ?? '')?.[0] ?? 2) +
    (/\n$|^$/.test(text ?? '') ? '\n' : '');
  return text?.includes('\r\n') ? edited.replaceAll('\n', '\r\n') : edited;
}

/** The object literal behind an expression: through names, casts, `defineConfig(...)` and the like. */
function objectBehind(
  program: Syntax.Program,
  node: Syntax.Node | null | undefined,
): Syntax.ObjectExpression | undefined {
  switch (node?.type) {
    case 'ObjectExpression':
      return node;
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return objectBehind(program, node.expression);
    case 'ArrowFunctionExpression':
      return objectBehind(program, node.body);
    case 'CallExpression':
      return node.arguments.length === 1 ? objectBehind(program, node.arguments[0]) : undefined;
    case 'Identifier': {
      const declared = program.body
        .flatMap((statement) =>
          statement.type === 'VariableDeclaration' ? statement.declarations : [],
        )
        .find(({ id }) => id.type === 'Identifier' && id.name === node.name);
      return objectBehind(program, declared?.init);
    }
    default:
      return undefined;
  }
}

function exportedObject(text: string): Syntax.ObjectExpression | undefined {
  let program: Syntax.Program;
  try {
    ({ program } = parse(text, { sourceType: 'unambiguous', plugins: ['typescript', 'jsx'] }));
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
  const exported = program.body.flatMap((statement): Syntax.Node[] => {
    if (statement.type === 'ExportDefaultDeclaration') return [statement.declaration];
    const isAssigned =
      statement.type === 'ExpressionStatement' &&
      statement.expression.type === 'AssignmentExpression';
    return isAssigned && text.startsWith('module.exports', statement.start!)
      ? [(statement.expression as Syntax.AssignmentExpression).right]
      : [];
  });
  return objectBehind(program, exported[0]);
}

function valueUnder(object: Syntax.Node | undefined, name: string): Syntax.Node | undefined {
  const properties = object?.type === 'ObjectExpression' ? object.properties : [];
  return properties
    .filter((property) => property.type === 'ObjectProperty')
    .find(
      ({ key }) =>
        (key.type === 'Identifier' ? key.name : (key as Syntax.StringLiteral).value) === name,
    )?.value;
}

/** Puts items last in a literal, on lines of their own if the others are. */
function appended(
  text: string,
  literal: Syntax.ObjectExpression | Syntax.ArrayExpression,
  items: string[],
): string {
  const last = (literal.type === 'ObjectExpression' ? literal.properties : literal.elements).at(-1);
  const at = last?.end ?? literal.start! + 1;
  const gap = (last && /\r?\n[ \t]*$/.exec(text.slice(0, last.start!))?.[0]) ?? ' ';
  return text.slice(0, at) + (last ? `,${gap}` : '') + items.join(`,${gap}`) + text.slice(at);
}

/**
 * Adds entries to the object that a config file exports, and changes nothing else. Lists and objects
 * that it has are extended. Undefined where the object, or one of those, is not written out.
 */
export function addToConfig(
  text: string,
  entries: Entries,
  path: string[] = [],
): string | undefined {
  let edited: string | undefined = text;
  for (const [key, data] of Object.entries(entries)) {
    const holder: Syntax.Node | undefined = path.reduce<Syntax.Node | undefined>(
      valueUnder,
      exportedObject(edited),
    );
    if (holder?.type !== 'ObjectExpression') return undefined;
    const present = valueUnder(holder, key);
    // A new key could hide one of its name that a spread brings.
    const hasSpread: boolean = holder.properties.some(({ type }) => type === 'SpreadElement');
    if (!present)
      edited = hasSpread ? undefined : appended(edited, holder, printEntries({ [key]: data }));
    else if (Array.isArray(data))
      edited =
        present.type === 'ArrayExpression'
          ? appended(edited, present, data.map(printData))
          : undefined;
    else edited = typeof data === 'object' ? addToConfig(edited, data, [...path, key]) : undefined;
    if (edited === undefined) return undefined;
  }
  return edited;
}
