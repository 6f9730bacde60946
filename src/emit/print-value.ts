import {
  childrenOf,
  isTagged,
  partsOf,
  SVG_NAMESPACE,
  type Call,
  type ElementValue,
  type Props,
  type Reference,
  type Value,
} from '../model/value.ts';
import { isIdentifier, quote, type ModuleText } from './module-text.ts';

// Only a computed `__proto__` is a property like any other.
const printKey = (name: string): string =>
  name === '__proto__' ? `[${quote(name)}]` : isIdentifier(name) ? name : quote(name);

/** Where a value stands, for the sake of casts. */
interface Site {
  /** The type at a path below the prop. Absent where nothing is cast. */
  typeAt?: (path: string[]) => string;
  /** Its steps as source text. */
  path: string[];
  isInCast: boolean;
}

const RESULT = quote('()');
const PLAIN: Site = { path: [], isInCast: false };

/** Source text that gives `value`. */
export function printValue(module: ModuleText, value: Value, site = PLAIN): string {
  const print = (part: Value): string => printValue(module, part, site);
  const printAt = (step: string, part: Value): string =>
    printValue(module, part, { ...site, path: [...site.path, step] });
  // A cast compares both ways, so there a function must take what the real one takes.
  const arrow = site.isInCast ? '(..._args: unknown[]) =>' : '() =>';
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value))
    return `[${value.map((item, index) => printAt(String(index), item)).join(', ')}]`;
  if (!isTagged(value)) return String(value);
  switch (value.kind) {
    case 'undefined':
      return 'undefined';
    case 'bigint':
      return `${module.global('BigInt')}(${quote(value.digits)})`;
    case 'symbol':
      return `${module.global('Symbol')}(${quote(value.description)})`;
    case 'object':
      return printObject(
        Object.entries(value.entries).map(([name, entry]) => [name, printAt(quote(name), entry)]),
      );
    case 'builtIn':
      return `new ${module.global(value.name)}(${value.args.map(print).join(', ')})`;
    case 'promise':
      return `${module.global('Promise')}.resolve(${isTagged(value.value) && value.value.kind === 'undefined' ? '' : printAt(RESULT, value.value)})`;
    case 'domNode':
      if (value.tag === 'svg') return `document.createElementNS(${quote(SVG_NAMESPACE)}, "svg")`;
      return value.tag === 'body' ? 'document.body' : `document.createElement(${quote(value.tag)})`;
    case 'function':
      return value.returns === undefined
        ? `${arrow} {}`
        : `${arrow} (${printAt(RESULT, value.returns)})`;
    case 'component':
      return `${arrow} ${value.bare ? `<>${printChild(module, value.label)}</>` : print({ kind: 'element', type: 'span', props: { children: value.label } })}`;
    case 'cast':
      if (!site.typeAt) return print(value.value);
      return `((${printValue(module, value.value, { ...site, isInCast: true })}) as ${site.typeAt(site.path)})`;
    case 'element':
      return printElement(module, value);
    case 'import':
      return module.refer(value);
    case 'call':
      return printCall(module, value);
  }
}

export const printObject = (entries: [name: string, text: string][]): string =>
  entries.length === 0
    ? '{}'
    : `{ ${entries.map(([name, text]) => `${printKey(name)}: ${text}`).join(', ')} }`;

/** Elements and calls cast their own parts. */
const needsCast = (value: Value): boolean =>
  isTagged(value) && /^(cast|element|call)$/.test(value.kind)
    ? value.kind === 'cast'
    : partsOf(value).some(needsCast);

function printCall(module: ModuleText, { callee, args, construct }: Call): string {
  const name = module.refer(callee);
  const printed = args.map((arg, index) => {
    const isCast = module.dialect.typescript && needsCast(arg);
    const text = printValue(module, arg, { ...PLAIN, isInCast: isCast });
    return isCast
      ? `(${text}) as ${construct ? 'ConstructorParameters' : 'Parameters'}<typeof ${name}>[${index}]`
      : text;
  });
  return `${construct ? 'new ' : ''}${name}(${printed.join(', ')})`;
}

/** The value of the prop `name` of `tag`, cast to that prop's own type where it must be. */
export function printProp(module: ModuleText, tag: string, name: string, value: Value): string {
  const typeAt = (path: string[]): string =>
    `${module.referToType('snappify', 'PropOf')}<typeof ${tag}, ${quote(name)}${path.length > 0 ? `, [${path.join(', ')}]` : ''}>`;
  return printValue(module, value, module.dialect.typescript ? { ...PLAIN, typeAt } : PLAIN);
}

/** A name that JSX takes for the component. `wanted` names a default export. */
export function printTag(module: ModuleText, type: string | Reference, wanted?: string): string {
  if (typeof type === 'string') return type;
  const expression = module.refer(type, wanted);
  if (!expression.includes('[') && (expression.includes('.') || !/^[a-z]/.test(expression)))
    return expression;
  const last = type.members?.at(-1) ?? expression;
  return module.helper(
    expression,
    last[0]!.toUpperCase() + last.slice(1),
    (name) => `const ${name} = ${expression};`,
  );
}

// JSX reads entities and folds white space, so anything unusual goes in a string literal.
const isPlainText = (value: Value): value is string =>
  typeof value === 'string' &&
  /^[\p{L}\p{N}_.,:@#%+=?!()/-]+( [\p{L}\p{N}_.,:@#%+=?!()/-]+)*$/u.test(value) &&
  !value.startsWith('/');

function printChild(module: ModuleText, child: Value): string {
  if (isPlainText(child)) return child;
  const text = printValue(module, child);
  return isTagged(child) && child.kind === 'element' ? text : `{${text}}`;
}

function printAttributes(module: ModuleText, tag: string, props: Props): string[] {
  return Object.entries(props).map(([name, value]) => {
    const text = printProp(module, tag, name, value);
    if (!/^[A-Za-z_$][\w$-]*$/.test(name) || name === '__proto__')
      return `{...${printObject([[name, text]])}}`;
    if (value === true) return name;
    const isPlain =
      typeof value === 'string' && (value === '' || isPlainText(value.replace(/^\//, 'x')));
    return isPlain ? `${name}="${value}"` : `${name}={${text}}`;
  });
}

/** `inner` is JSX to put inside in place of the element's own children; `spread` an expression. */
export function printElement(
  module: ModuleText,
  element: ElementValue,
  {
    inner,
    spread,
    childrenAsProp,
  }: { inner?: string; spread?: string; childrenAsProp?: boolean } = {},
): string {
  const tag = printTag(module, element.type);
  const { children, ...rest } = element.props;
  const isProp =
    childrenAsProp === true ||
    (children !== undefined && module.dialect.typescript && needsCast(children));
  const attributes = [
    ...(spread ? [`{...${spread}}`] : []),
    ...printAttributes(module, tag, isProp ? element.props : rest),
  ];
  const content =
    inner ?? (isProp ? [] : childrenOf(element)).map((child) => printChild(module, child)).join('');
  const opening = [tag, ...attributes].join(' ');
  return content === '' ? `<${opening} />` : `<${opening}>${content}</${tag}>`;
}
