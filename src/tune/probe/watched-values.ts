/** The parts of Babel's nodes that are read here. */
interface Syntax {
  type: string;
  [key: string]: unknown;
}

const SCHEMA = /schema$/i;

function nameOf(node: unknown): string {
  const { type, name, property } = Object(node) as Syntax;
  return type === 'MemberExpression' ? nameOf(property) : typeof name === 'string' ? name : '';
}

/** The expression that `node` gives to an attribute such as `onClick`. */
export function handlerIn(node: Syntax): unknown {
  if (node.type !== 'JSXAttribute' || !/^on[A-Z]/.test(nameOf(node.name))) return undefined;
  const { expression } = Object(node.value) as { expression?: Syntax };
  return expression?.type === 'JSXEmptyExpression' ? undefined : expression;
}

/** The expressions directly in `node` that may hold a form's rules, which a closure would hide. */
export function schemasIn(node: Syntax): unknown[] {
  if (node.type === 'CallExpression') {
    const [first] = node.arguments as Syntax[];
    const isSchema = SCHEMA.test(nameOf(first)) || nameOf(node.callee).endsWith('Resolver');
    const { object } = node.callee as Syntax;
    return [
      ...(isSchema && first?.type !== 'SpreadElement' ? [first] : []),
      ...(SCHEMA.test(nameOf(object)) ? [object] : []),
    ];
  }
  if (node.type !== 'ObjectExpression') return [];
  return (node.properties as Syntax[])
    .filter(({ type, shorthand }) => type === 'ObjectProperty' && !shorthand)
    .flatMap(({ key, value }) => (SCHEMA.test(nameOf(key)) ? [value] : []));
}
