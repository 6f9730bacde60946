import { parse, type ParserPlugin } from '@babel/parser';
import { quote } from '../../emit/module-text.ts';
import { type Mark, MARK_LISTENER, SOURCE_WATCHER, VALUE_WATCHER } from '../messages.ts';
import { handlersOfIconControl } from './icon-controls.ts';
import {
  importedObjectsIn,
  isJsxRoot,
  placeOfStep,
  startOfTurn,
  tagsIn,
  toldOf,
} from './watched-flow.ts';
import { handlerIn, schemasIn } from './watched-values.ts';

export interface Node {
  type: string;
  start: number;
  end: number;
  loc: Record<'start' | 'end', { line: number }>;
  [key: string]: unknown;
}

export interface MarkedSource {
  text: string;
  marks: Mark[];
}

const MARK = '__snappifyMark';
const WATCH = '__snappifyWatch';
const TELL = '__snappifyTell';
const MAX_CONDITION = 60;
const WAITS = /load(ing|er)|spin|skeleton|progress|wait/i;
/** Literals are left alone: they never vary, and compile-time plugins read them. */
const VARYING = /^(Identifier|(Optional)?(Member|Call)Expression)$/;

export const isNode = (part: unknown): part is Node =>
  typeof (part as Node | null)?.type === 'string';

/** The expressions directly in `node` that are worth watching. */
function watchedIn(node: Node): [unknown, Mark['kind']][] {
  switch (node.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return [[node.test, 'condition']];
    case 'LogicalExpression':
      return [
        [node.left, node.operator === '??' ? 'value' : 'condition'],
        [node.right, 'path'],
      ];
    case 'ArrowFunctionExpression':
      return (node.body as Node).type === 'BlockStatement' ? [] : [[node.body, 'call']];
    case 'AssignmentPattern':
      return [[node.right, 'path']];
    case 'JSXExpressionContainer':
      return VARYING.test((node.expression as Node).type) ? [[node.expression, 'value']] : [];
    default:
      return [];
  }
}

export function parseSource(file: string, text: string): Node | undefined {
  const language: ParserPlugin[] = file.endsWith('.ts')
    ? ['typescript']
    : [file.endsWith('.tsx') ? 'typescript' : 'flow', 'jsx'];
  try {
    const plugins: ParserPlugin[] = [...language, 'decorators-legacy'];
    return parse(text, { sourceType: 'module', plugins, attachComment: false })
      .program as unknown as Node;
  } catch (error) {
    // Syntax that only the project's own transform knows: the search then goes by output alone.
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** The source with a call around each condition, fallback and JSX value inside its functions. */
export function markSource(
  file: string,
  text: string,
  { statements = false } = {},
): MarkedSource | undefined {
  const program = parseSource(file, text);
  if (!program) return undefined;
  const marks: Mark[] = [];
  const insertions: [position: number, text: string][] = [];
  const add = (node: Node, kind: Mark['kind'], more: Partial<Mark> = {}): number =>
    marks.push({
      line: node.loc.start.line,
      lastLine: node.loc.end.line,
      kind,
      ...(node.type === 'JSXAttribute' && { isHandler: true }),
      ...more,
      ...(kind === 'element' && { size: tagsIn(node) }),
      ...(kind === 'element' &&
        WAITS.test(text.slice(node.start, node.end)) && { isWaiting: true }),
      ...(kind === 'condition' && {
        text: text.slice(node.start, node.end).replace(/\s+/g, ' ').slice(0, MAX_CONDITION),
      }),
    }) - 1;
  const imported = importedObjectsIn(program);

  /** Handlers and schemas, each with what the watcher is told of it. */
  const handed = new Map<unknown, string>();

  const iconControls = new Map<Node, string>();

  const visit = (node: Node, isInBody: boolean): void => {
    for (const schema of isInBody ? schemasIn(node) : []) handed.set(schema, 'null');
    for (const [attribute, tag] of handlersOfIconControl(node)) iconControls.set(attribute, tag);
    const handler = isInBody && handlerIn(node);
    if (handler)
      handed.set(
        handler,
        `{ id: ${add(node, 'call', { iconControl: iconControls.get(node) })}, line: ${node.loc.start.line} }`,
      );
    const watched = new Map(isInBody ? watchedIn(node) : []);
    const isBody = isInBody || /Function|Method/.test(node.type);
    const [first] = node.type === 'SwitchCase' ? (node.consequent as Node[]) : [];
    if (first && isInBody) insertions.push([first.start, `${MARK}(${add(node, 'path')});`]);
    const isInner = /Method/.test(node.type) || (isInBody && /Function|Catch/.test(node.type));
    const block = node.body as Node | undefined;
    const [opening] = isInner && block?.type === 'BlockStatement' ? (block.body as Node[]) : [];
    if (opening && node.kind !== 'constructor')
      insertions.push([opening.start, `${MARK}(${add(node, 'call')});`]);
    const told = new Map(isInBody ? toldOf(node, imported) : []);
    const turn = isInBody ? startOfTurn(node) : undefined;
    if (turn) insertions.push([turn, `${TELL}('turn', ${node.loc.start.line});`]);
    for (const child of Object.values(node).flat().filter(isNode)) {
      const kind = watched.get(child);
      const place = statements && isBody ? placeOfStep(child, node) : undefined;
      const step = place && `${MARK}(${add(child, 'statement')}, 'statement'`;
      if (place === 'list') insertions.push([child.start, `;${step});`]);
      if (place === 'alone') insertions.push([child.start, `{${step});`]);
      const wrappers = [
        place === 'branch' && step,
        isBody && isJsxRoot(child, node) && `${MARK}(${add(child, 'element')}, 'element'`,
        told.has(child) && `${TELL}(${told.get(child)}`,
      ].filter((opening) => opening !== false);
      if (kind) insertions.push([child.start, ` ${MARK}(${add(child, kind)}, '${kind}', (`]);
      if (handed.has(child)) insertions.push([child.start, ` ${WATCH}(${handed.get(child)}, (`]);
      for (const opening of wrappers) insertions.push([child.start, ` ${opening}, (`]);
      visit(child, isBody);
      insertions.push([child.end, '))'.repeat(wrappers.length)]);
      if (handed.has(child)) insertions.push([child.end, '))']);
      if (kind) insertions.push([child.end, '))']);
      if (place === 'alone') insertions.push([child.end, '}']);
    }
  };
  visit(program, false);

  const listener = `globalThis.${MARK_LISTENER}`;
  return {
    marks,
    text: [
      '/* eslint-disable */ // @ts-nocheck',
      withInsertions(text, insertions),
      `function ${WATCH}(handler, value) { return globalThis.${VALUE_WATCHER} ? globalThis.${VALUE_WATCHER}(${quote(file)}, handler, value) : value; }`,
      `function ${TELL}(what, id, value) { return globalThis.${SOURCE_WATCHER} ? globalThis.${SOURCE_WATCHER}[what](${quote(file)}, id, value) : value; }`,
      `function ${MARK}(id, kind, value) { if (${listener}) ${listener}(${quote(file)}, id, value, kind); return value; }\n`,
    ].join('\n'),
  };
}

/** Insertions at one position keep their order. */
export function withInsertions(
  text: string,
  insertions: [position: number, text: string][],
): string {
  const sorted = insertions.toSorted(([a], [b]) => a - b);
  const pieces = sorted.map(
    ([position, inserted], index) => text.slice(sorted[index - 1]?.[0] ?? 0, position) + inserted,
  );
  return pieces.join('') + text.slice(sorted.at(-1)?.[0] ?? 0);
}
