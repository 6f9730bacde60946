import { quote } from '../emit/module-text.ts';
import { TRACER } from '../tune/messages.ts';
import { isNode, type Node, parseSource, withInsertions } from '../tune/probe/mark-source.ts';

const [ENTER, BEGIN, END] = ['__snappifyEnter', '__snappifyBegin', '__snappifyEnd'];
/** Hooks, what only tidies up, and what a compiler must find as it is written. */
const UNTRACED = /^((use|clear|cancel)[A-Z].*|require|console\..*)$/;
const TIMER = /^(window\.)?set(Timeout|Interval)$/;
const CHAINED = /^(then|catch|finally)$/;

const isCall = ({ type }: Node): boolean => type.endsWith('CallExpression');
const isMember = ({ type }: Node): boolean => type.endsWith('MemberExpression');
const methodOf = ({ callee }: Node): string =>
  String(((callee as Node).property as Node | undefined)?.name);

/** `a.b.c`, where reading it a second time can do no harm. */
function pathOf(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name as string;
  if (node.type === 'ThisExpression') return 'this';
  if (/^TS(NonNull|As)/.test(node.type)) return pathOf(node.expression as Node);
  const holder = isMember(node) && !node.computed && pathOf(node.object as Node);
  const { name } = Object(node.property) as { name?: string };
  return holder && name ? `${holder}.${name}` : undefined;
}

/** The calls and assignments in an expression whose value nobody wants. */
function effectsIn(node: Node): Node[] {
  if (node.type === 'AwaitExpression' || node.operator === 'void')
    return effectsIn(node.argument as Node);
  if (node.type === 'LogicalExpression') return effectsIn(node.right as Node);
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap((part) => effectsIn(part as Node));
  if (isCall(node) && CHAINED.test(methodOf(node)))
    return effectsIn((node.callee as Node).object as Node);
  return isCall(node) || (node.operator === '=' && isMember(node.left as Node)) ? [node] : [];
}

/** Whether an arrow's value goes unused, as far as its place can tell. */
function isHandler(parent: Node, above: Node | undefined): boolean {
  if (parent.type === 'JSXExpressionContainer')
    return /^on[A-Z]/.test(String((above?.name as Node | undefined)?.name));
  if (parent.type === 'VariableDeclarator')
    return /^(on|handle)[A-Z]/.test(String((parent.id as Node).name));
  if (!isCall(parent)) return false;
  const name = pathOf(parent.callee as Node) ?? '';
  return TIMER.test(name) || /use(Layout)?Effect$/.test(name) || CHAINED.test(methodOf(parent));
}

/**
 * The source with a note at the start of each function, and around each call that is made for its
 * effect. Every line keeps its number. Undefined where there is nothing to trace.
 */
export function traceCalls(file: string, text: string): string | undefined {
  const program = parseSource(file, text);
  if (!program) return undefined;
  const insertions: [position: number, text: string][] = [];
  const effects = new Set<Node>();
  const macros = (program.body as Node[])
    .filter(({ source }) => /macros?\b/.test(String((source as Node | null)?.value)))
    .flatMap(({ specifiers = [] }) => specifiers as Node[])
    .map(({ local }) => (local as Node | undefined)?.name);

  /** What goes before and after the arguments, or the assigned value. */
  const wrapperOf = (node: Node): [number, string, number, string] | undefined => {
    const target = (isCall(node) ? node.callee : node.left) as Node;
    const path = pathOf(target);
    if (target.type === 'Super' || target.type === 'Import') return undefined;
    if (path && (UNTRACED.test(path) || macros.includes(path.split('.')[0]))) return undefined;
    const name = path ?? ((target.property as Node | undefined)?.name as string | undefined);
    if (!name || target.computed || (!path && !isCall(node))) return undefined;
    const holder = path ? path.replace(/\.[^.]*$/, '').replaceAll('.', '?.') : '{}';
    const head = `${BEGIN}(${node.loc.start.line}, ${quote(isCall(node) ? name : `${name} =`)}, ${holder}, [`;
    if (!isCall(node)) {
      const { start, end, extra } = node.right as Node & { extra?: { parenthesized?: true } };
      return extra?.parenthesized
        ? [start, `${head}(`, end, ')])[0]']
        : [start, head, end, '])[0]'];
    }
    const given = node.arguments as Node[];
    const { start = node.end - 1, extra } = (given[0] ?? {}) as {
      start?: number;
      extra?: { parenStart?: number };
    };
    return [extra?.parenStart ?? start, `...${head}`, node.end - 1, '])'];
  };

  const visit = (node: Node, [parent, above]: Node[], isInBody: boolean): void => {
    const isFunction = /Function|Method/.test(node.type) && isNode(node.body);
    const body = isFunction ? (node.body as Node) : undefined;
    const isBare = body !== undefined && body.type !== 'BlockStatement';
    // A compile-time plugin may evaluate the arrows in a module's data.
    const isEntered = isBare && (isInBody || parent?.type === 'VariableDeclarator');
    const [first] = body && !isBare && node.kind !== 'constructor' ? (body.body as Node[]) : [];
    if (first) insertions.push([first.start, `${ENTER}();`]);
    const unused =
      node.type === 'ExpressionStatement' && isInBody
        ? (node.expression as Node)
        : isEntered && isHandler(parent!, above) && body;
    for (const effect of unused ? effectsIn(unused) : []) effects.add(effect);
    const isTimer = isInBody && isCall(node) && TIMER.test(pathOf(node.callee as Node) ?? '');
    const wrapper = effects.has(node) || isTimer ? wrapperOf(node) : undefined;
    if (wrapper) insertions.push([node.start, `${END}(`], [wrapper[0], wrapper[1]]);
    for (const child of Object.values(node).flat().filter(isNode)) {
      const isWrapped = isEntered && child === body;
      if (isWrapped) insertions.push([child.start, `(${ENTER}(), `]);
      visit(child, [node, ...(parent ? [parent] : [])], isInBody || isFunction);
      if (isWrapped) insertions.push([child.end, ')']);
    }
    if (wrapper) insertions.push([wrapper[2], wrapper[3]], [node.end, ')']);
  };
  visit(program, [], false);
  return insertions.length > 0 ? withInsertions(text, insertions) : undefined;
}

/** What a traced source needs at its end. */
export const tracerOf = (file: string): string =>
  [
    `function ${ENTER}() { if (globalThis.${TRACER}) globalThis.${TRACER}.enter(); }`,
    `function ${BEGIN}(line, path, holder, values) { if (globalThis.${TRACER}) globalThis.${TRACER}.begin(${quote(file)}, line, path, holder, values); return values; }`,
    `function ${END}(value) { if (globalThis.${TRACER}) globalThis.${TRACER}.end(); return value; }\n`,
  ].join('\n');
