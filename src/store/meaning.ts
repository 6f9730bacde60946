import { createRequire } from 'node:module';
import type * as Babel from '@babel/parser';

/** Babel's nodes, seen only through the few keys that have stayed the same across its versions. */
interface Node {
  type: string;
  start: number;
  [key: string]: unknown;
}

const require = createRequire(import.meta.url);

// What follows decides the fingerprints in users' files: a change makes reformatted files "edited".
const WORDS = ['name', 'operator', 'kind', 'pattern', 'accessibility'];
const FLAGS = ['async', 'await', 'computed', 'delegate', 'generator', 'optional', 'static'];
const CLOSERS = new Set(['JSXClosingElement', 'JSXClosingFragment', 'EmptyStatement']);
const WRAPPERS = new Set(['JSXExpressionContainer', 'TSParenthesizedType']);

/**
 * Text that is equal for modules that differ only in formatting and in the order of their imports
 * and comments. Throws a SyntaxError for code that does not parse.
 */
export function meaningOf(code: string): string {
  // Loaded here, since a run that finds nothing to write parses nothing.
  const { parse } = require('@babel/parser') as typeof Babel;
  const { program, comments } = parse(code, {
    sourceType: 'module',
    plugins: ['typescript', 'jsx'],
    attachComment: false,
  });
  const statements = childrenOf(program as unknown as Node);
  return JSON.stringify([
    [...new Set(statements.filter(isNameList).flatMap(bindingsOf))].sort(),
    (comments ?? []).flatMap(({ value }) => wordingOf(value)).sort(),
    statements.filter((node) => !isNameList(node)).map(describe),
  ]);
}

/** An import, or an `export { a, b }`: what sorters move and merge. */
const isNameList = ({ type, declaration }: Node): boolean =>
  type === 'ImportDeclaration' || (type === 'ExportNamedDeclaration' && !declaration);

const isNode = (part: unknown): part is Node => typeof (part as Node | null)?.type === 'string';

/** In source order, so that the names of Babel's fields do not matter. */
function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const key in node) {
    const part = node[key];
    if (typeof part !== 'object' || key === 'loc') continue;
    for (const item of Array.isArray(part) ? part : [part])
      if (isNode(item) && !CLOSERS.has(item.type)) children.push(item);
  }
  return children.length > 1 ? children.sort((a, b) => a.start - b.start) : children;
}

const nameOf = (key: Node): string => String(key.name ?? key.value);

function bindingsOf(declaration: Node): string[] {
  const specifiers = declaration.specifiers as Node[];
  const source = childrenOf(declaration)
    .filter((child) => !specifiers.includes(child))
    .map(describe);
  if (specifiers.length === 0) return [JSON.stringify(source)];
  return specifiers.map(({ type, imported, exported, local, importKind }) => {
    if (isNode(exported))
      return JSON.stringify([source, 'export', nameOf(exported), isNode(local) && nameOf(local)]);
    const whole = type === 'ImportDefaultSpecifier' ? 'default' : '*';
    const typeOnly = importKind === 'type' || declaration.importKind === 'type';
    const name = isNode(imported) ? nameOf(imported) : whole;
    return JSON.stringify([source, name, nameOf(local as Node), typeOnly]);
  });
}

function wordingOf(comment: string): string[] {
  const words = comment.split(/[\s*]+/).filter(Boolean);
  // Prettier's `insertPragma` adds this word, in a comment of its own if there is none.
  const written = words.filter((word) => word !== '@format');
  return written.length === 0 && words.length > 0 ? [] : [written.join(' ')];
}

function describe(node: Node): unknown {
  switch (node.type) {
    case 'StringLiteral':
    case 'DirectiveLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'NumericLiteral':
      return ['number', String(node.value)];
    case 'BigIntLiteral':
      return ['bigint', String(BigInt(node.value as string))];
    case 'RegExpLiteral':
      return ['regexp', node.pattern, (node.flags as string).split('').sort()];
    case 'TemplateElement':
      return (node.value as { cooked: string | null }).cooked;
    case 'ArrayExpression':
      return ['array', ...(node.elements as (Node | null)[]).map((item) => item && describe(item))];
    case 'JSXElement':
    case 'JSXFragment':
      return ['jsx', describe(childrenOf(node)[0]!), ...contentOf(node.children as Node[])];
  }
  const parts = childrenOf(node).map((child) =>
    child === node.key && !node.computed ? nameOf(child) : describe(child),
  );
  const isLone = parts.length === 1 && /^(TemplateLiteral|TSUnionType)$/.test(node.type);
  if (isLone || WRAPPERS.has(node.type)) return parts[0];
  const words = WORDS.map((key) => node[key]).filter((word) => typeof word === 'string');
  const flags = FLAGS.filter((key) => node[key] === true);
  return [[node.type, ...words, ...flags].join(' '), ...parts];
}

/** JSX children, with text joined to the `{' '}` that a formatter puts at a line's end. */
function contentOf(children: Node[]): unknown[] {
  const content: unknown[] = [];
  let text = '';
  for (const child of children) {
    const part = child.type === 'JSXText' ? renderedText(child.value as string) : describe(child);
    if (child.type === 'JSXText' || part === ' ') {
      text += part as string;
    } else {
      content.push(...(text ? [text, part] : [part]));
      text = '';
    }
  }
  return text ? [...content, text] : content;
}

/** JSX drops the spaces around a line break, and joins lines with one space. */
const renderedText = (source: string): string =>
  source
    .split(/[ \t]*\n[ \t]*/)
    .filter(Boolean)
    .join(' ');
