import { isTagged, keyOf, partsOf, SVG_NAMESPACE, type Call, type Value } from '../model/value.ts';
import { isIdentifier, printMember, quote, type ModuleText } from './module-text.ts';
import { printChild, printElement } from './print-element.ts';

// Only a computed `__proto__` is a property like any other.
export const printKey = (name: string): string =>
  name === '__proto__' ? `[${quote(name)}]` : isIdentifier(name) ? name : quote(name);

/** Where a value stands, for the sake of casts and names. */
export interface PrintPlace {
  /** Gives a name, or a difference from a named value, to print in place of a value. */
  shorten?: (value: Value, site: PrintPlace) => string | undefined;
  /** The type at a path below the prop. Absent where nothing is cast. */
  typeAt?: (path: string[]) => string;
  /** Its steps as source text. */
  path: string[];
  isInCast: boolean;
}

const RESULT = quote('()');
export const PLAIN: PrintPlace = { path: [], isInCast: false };

/** Source text that gives `value`. */
export const printValue = (module: ModuleText, value: Value, site = PLAIN): string =>
  site.shorten?.(value, site) ?? printInFull(module, value, site);

export function printInFull(module: ModuleText, value: Value, site: PrintPlace): string {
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
        site.shorten !== undefined,
      );
    case 'builtIn':
      return `new ${module.global(value.name)}(${value.args.map(print).join(', ')})`;
    case 'promise': {
      const isVoid =
        site.path.at(-1) === RESULT && isTagged(value.value) && value.value.kind === 'undefined';
      return `${module.global('Promise')}.resolve(${isVoid ? '' : printAt(RESULT, value.value)})`;
    }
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
      // For the same reason as with functions, `never[]` will not do there.
      if (site.isInCast && keyOf(value.value) === '[]') return '([] as readonly unknown[])';
      if (!site.typeAt) return print(value.value);
      return `((${printInFull(module, value.value, { ...site, isInCast: true })}) as ${site.typeAt(site.path)})`;
    case 'element':
      return printElement(module, value);
    case 'import':
      return module.refer(value);
    case 'call':
      return printCall(module, value);
  }
}

export const printObject = (entries: [name: string, text: string][], isShort = false): string =>
  entries.length === 0
    ? '{}'
    : `{ ${entries.map(([name, text]) => (name === text && !name.startsWith('__') && isShort ? name : `${printKey(name)}: ${text}`)).join(', ')} }`;

/** Elements and calls cast their own parts. */
export const needsCast = (value: Value): boolean =>
  isTagged(value) && /^(cast|element|call)$/.test(value.kind)
    ? value.kind === 'cast'
    : partsOf(value).some(needsCast);

function printCall(module: ModuleText, { callee, args, construct, steps = [] }: Call): string {
  const name = module.refer(callee);
  const printed = args.map((arg, index) => {
    const isCast = module.dialect.typescript && needsCast(arg);
    const text = printValue(module, arg, { ...PLAIN, isInCast: isCast });
    return isCast
      ? `(${text}) as ${construct ? 'ConstructorParameters' : 'Parameters'}<typeof ${name}>[${index}]`
      : text;
  });
  const taken = steps.map(({ name: member, args: given }) => {
    const access = /^\d+$/.test(member) ? `[${member}]` : printMember(member);
    return given ? `${access}(${given.map((arg) => printValue(module, arg)).join(', ')})` : access;
  });
  return `${construct ? 'new ' : ''}${name}(${printed.join(', ')})${taken.join('')}`;
}

/** The place of the prop `name` of `tag`, whose parts are cast to that prop's own types. */
export function placeOfProp(module: ModuleText, tag: string, name: string): PrintPlace {
  const typeAt = (path: string[]): string =>
    `${module.referToType('snappify', 'PropOf')}<typeof ${tag}, ${quote(name)}${path.length > 0 ? `, [${path.join(', ')}]` : ''}>`;
  return module.dialect.typescript ? { ...PLAIN, typeAt } : PLAIN;
}

export const printProp = (module: ModuleText, tag: string, name: string, value: Value): string =>
  printValue(module, value, placeOfProp(module, tag, name));
