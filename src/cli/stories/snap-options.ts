import { parse } from '@babel/parser';
import type * as Syntax from '@babel/types';

export interface Imported {
  specifier: string;
  name: string;
}

/** A `snap` call whose options may hold named cases. */
export interface SnapOptions {
  line: number;
  /** Where its cases, or its whole options, come from; absent if they are made in the test file. */
  imported?: Imported & { isWhole: boolean };
  /** Keys written beside `cases` that change how those are drawn. */
  beside: string[];
}

function importsOf({ body }: Syntax.Program): Map<string, Imported> {
  const imports = new Map<string, Imported>();
  for (const statement of body) {
    if (statement.type !== 'ImportDeclaration') continue;
    for (const part of statement.specifiers) {
      if (part.type === 'ImportNamespaceSpecifier') continue;
      const name = part.type === 'ImportSpecifier' ? nameOf(part.imported)! : 'default';
      imports.set(part.local.name, { specifier: statement.source.value, name });
    }
  }
  return imports;
}

const nameOf = (node: Syntax.Node): string | undefined =>
  node.type === 'Identifier' ? node.name : node.type === 'StringLiteral' ? node.value : undefined;

function callsIn(node: unknown): Syntax.CallExpression[] {
  if (typeof node !== 'object' || node === null) return [];
  const inner = Object.values(node).flatMap(callsIn);
  return (node as Syntax.Node).type === 'CallExpression'
    ? [node as Syntax.CallExpression, ...inner]
    : inner;
}

/** Throws a SyntaxError where the text does not parse. */
export function snapOptionsIn(text: string, file: string): SnapOptions[] {
  const { program } = parse(text, {
    sourceType: 'module',
    errorRecovery: true,
    plugins: file.endsWith('.ts') ? ['typescript'] : ['typescript', 'jsx'],
  });
  const imports = importsOf(program);
  const importOf = (node: Syntax.Node): Imported | undefined =>
    node.type === 'Identifier' ? imports.get(node.name) : undefined;
  return callsIn(program).flatMap(({ callee, arguments: [, ...rest], loc }): SnapOptions[] => {
    const called = importOf(callee);
    const options = rest.at(-1);
    if (
      called?.specifier !== 'snappify' ||
      !/^(snap|default)$/.test(called.name) ||
      !options ||
      options.type === 'StringLiteral'
    )
      return [];
    const { line } = loc!.start;
    if (options.type !== 'ObjectExpression') {
      const whole = importOf(options);
      return whole || /\bcases\b/.test(text)
        ? [{ line, imported: whole && { ...whole, isWhole: true }, beside: [] }]
        : [];
    }
    const values = new Map(
      options.properties.flatMap((part) =>
        part.type === 'ObjectProperty' ? [[nameOf(part.key), part.value]] : [],
      ),
    );
    if (!values.has('cases')) return [];
    const cases = importOf(values.get('cases')!);
    const beside = ['props', 'fixtures', 'wrapper', 'checks'].filter((key) => values.has(key));
    return [{ line, imported: cases && { ...cases, isWhole: false }, beside }];
  });
}
