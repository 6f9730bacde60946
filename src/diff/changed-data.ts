import { isNode, type Node, parseSource } from '../tune/probe/mark-source.ts';

export interface Literal {
  file: string;
  line: number;
  text: string;
  /** It stands outside every function, so it runs whether or not anything uses it. */
  isData: boolean;
  /** The output cannot be searched for it: a number, a flag, or an option such as `history: hashHistory`. */
  isMute: boolean;
}

/** Types, imports and names never reach the output. */
const NO_VALUE = /^(TS(Type|Interface|Module|Declare)|Import|Directive|Export(All|Specifier))/;

function literalsIn(file: string, source: string): Literal[] {
  // The brackets make JSON an expression.
  const program = parseSource(file, file.endsWith('.json') ? `(${source})` : source);
  const visit = (node: Node, isData: boolean): Literal[] => {
    if (NO_VALUE.test(node.type)) return [];
    const value =
      node.type === 'TemplateElement' ? (node.value as { raw: string }).raw : node.value;
    if (/^((String|Numeric|Boolean|RegExp)Literal|TemplateElement|JSXText)$/.test(node.type))
      return String((value as string | undefined) ?? node.pattern)
        .split('\n')
        .map((text, at) => ({
          file,
          line: Math.min(node.loc.start.line + at, node.loc.end.line),
          text: text.trim(),
          isData,
          isMute: /^(Numeric|Boolean)/.test(node.type),
        }))
        .filter(({ text }) => text !== '');
    if (
      node.type === 'ObjectProperty' &&
      /^(Identifier|MemberExpression)$/.test((node.value as Node).type)
    ) {
      const text = source.slice(node.start, node.end);
      return [{ file, line: node.loc.start.line, text, isData, isMute: true }];
    }
    return Object.entries(node)
      .flatMap(([key, part]) => (key === 'source' || key === 'key' ? [] : part))
      .filter(isNode)
      .flatMap((child) => visit(child, isData && !/Function|Method/.test(node.type)));
  };
  return program ? visit(program, true) : [];
}

/** The values at the top of modules, and in JSON, that a change brought. A moved value is none. */
export function newDataIn(files: { file: string; before: string; after: string }[]): Literal[] {
  const counts = new Map<string, number>();
  const count = ({ text }: Literal, by: number): void =>
    void counts.set(text, (counts.get(text) ?? 0) + by);
  const literals = files.flatMap(({ file, after }) => literalsIn(file, after));
  for (const literal of literals) count(literal, 1);
  for (const { file, before } of files)
    for (const literal of literalsIn(file, before)) count(literal, -1);
  return literals.filter(({ text, isData }) => isData && counts.get(text)! > 0);
}
