import type { Node } from './mark-source.ts';

const isJsx = ({ type }: Node): boolean => type === 'JSXElement' || type === 'JSXFragment';

/** Tags inside other tags stay as they are, since compile-time plugins read them. */
export const isJsxRoot = (node: Node, parent: Node): boolean =>
  isJsx(node) && !isJsx(parent) && parent.type !== 'JSXAttribute';

/** The tags that are made together with this one. */
export const tagsIn = (node: Node): number =>
  (node.children as Node[])
    .filter(isJsx)
    .reduce((sum, child) => sum + tagsIn(child), Number(node.type === 'JSXElement'));

/** Where each turn of a loop begins. */
export function startOfTurn({ type, body }: Node): number | undefined {
  const isLoop = /^(While|DoWhile|For)Statement$/.test(type);
  return isLoop && (body as Node).type === 'BlockStatement' ? (body as Node).start + 1 : undefined;
}

/** The local names of what a source imports from the project's own scripts. */
export const importedObjectsIn = (program: Node): Set<string> =>
  new Set(
    (program.body as Node[])
      .filter(({ type, source }) => {
        const from = type === 'ImportDeclaration' ? String((source as Node).value) : '';
        return /^(\.|@\/|~|#|src\/)/.test(from) && !/\.(s?css|less|json|stylex)\b/.test(from);
      })
      .flatMap(({ specifiers }) => specifiers as Node[])
      .filter(({ type }) => type !== 'ImportNamespaceSpecifier')
      .map(({ local }) => (local as Node).name as string),
  );

const isFixed = ({ type, operator, name }: Node): boolean =>
  type === 'NullLiteral' || operator === 'typeof' || name === 'undefined';

/** The expressions directly in `node` that the source watcher hears of, each with its first arguments. */
export function toldOf(node: Node, imported: Set<string>): [unknown, string][] {
  const isImported = (part: unknown): boolean =>
    imported.has((part as Node | null)?.name as string);
  switch (node.type) {
    case 'BinaryExpression': {
      const right = /^[=!]==?$/.test(node.operator as string) ? 'equal' : 'order';
      const isComparison = right === 'equal' || /^[<>]=?$/.test(node.operator as string);
      return isComparison && ![node.left, node.right].some((side) => isFixed(side as Node))
        ? [
            [node.left, `'left', ${node.end}`],
            [node.right, `'${right}', ${node.end}`],
          ]
        : [];
    }
    case 'SwitchStatement':
      return [[node.discriminant, `'left', 0`]];
    case 'SwitchCase':
      return [[node.test, `'equal', 0`]];
    case 'UnaryExpression':
      return node.operator === '!' ? [[node.argument, `'tested', 0`]] : [];
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      // A member with a capital may be a constant enum's, which must stay as it is written.
      return isImported(node.object) &&
        !node.computed &&
        /^[a-z]/.test((node.property as Node).name as string)
        ? [[node.object, `'imported', 0`]]
        : [];
    case 'VariableDeclarator':
      return (node.id as Node).type === 'ObjectPattern' && isImported(node.init)
        ? [[node.init, `'imported', 0`]]
        : [];
    default:
      return [];
  }
}

/** Where a part that may or may not run stands: among statements, as the only one of an `if`, or in a `?:` or an arrow. */
export function placeOfStep(node: Node, parent: Node): 'list' | 'alone' | 'branch' | undefined {
  if (parent.type === 'ConditionalExpression') return node === parent.test ? undefined : 'branch';
  if (parent.type === 'ArrowFunctionExpression')
    return node === parent.body && node.type !== 'BlockStatement' ? 'branch' : undefined;
  const isStep = /^(?!Block|Empty)\w+Statement$|^VariableDeclaration$/.test(node.type);
  // A constructor's call of `super` must come first.
  if (
    !isStep ||
    ((node.expression as Node | undefined)?.callee as Node | undefined)?.type === 'Super'
  )
    return undefined;
  if (parent.type === 'IfStatement') return 'alone';
  return parent.type === 'BlockStatement' || parent.type === 'SwitchCase' ? 'list' : undefined;
}
