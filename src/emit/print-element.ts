import {
  childrenOf,
  isTagged,
  type ElementValue,
  type Props,
  type Reference,
  type Value,
} from '../model/value.ts';
import type { ModuleText } from './module-text.ts';
import { needsCast, printObject, printProp, printValue } from './print-value.ts';

/** A name that JSX takes for the component. `wanted` names a default export. */
export function printTag(module: ModuleText, type: string | Reference, wanted?: string): string {
  if (typeof type === 'string') return type;
  const expression = module.refer(type, wanted);
  // A route's type leaves open whether it has a component.
  if (type.members?.join() === 'options,component') {
    const sure = module.dialect.typescript ? '!' : '';
    return module.helper(
      expression,
      wanted ?? 'Page',
      (name) => `const ${name} = ${expression}${sure};`,
    );
  }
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

export function printChild(module: ModuleText, child: Value): string {
  if (isPlainText(child)) return child;
  const text = printValue(module, child);
  return isTagged(child) && child.kind === 'element' ? text : `{${text}}`;
}

export type PrintProp = (name: string, value: Value) => string;

function printAttributes(props: Props, print: PrintProp): string[] {
  return Object.entries(props).map(([name, value]) => {
    const text = print(name, value);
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
    print,
  }: { inner?: string; spread?: string; childrenAsProp?: boolean; print?: PrintProp } = {},
): string {
  const tag = printTag(module, element.type);
  const { children, ...rest } = element.props;
  const isProp =
    childrenAsProp === true ||
    (children !== undefined && module.dialect.typescript && needsCast(children));
  const attributes = [
    ...(spread ? [`{...${spread}}`] : []),
    ...printAttributes(
      isProp ? element.props : rest,
      print ?? ((name, value) => printProp(module, tag, name, value)),
    ),
  ];
  const content =
    inner ?? (isProp ? [] : childrenOf(element)).map((child) => printChild(module, child)).join('');
  const opening = [tag, ...attributes].join(' ');
  return content === '' ? `<${opening} />` : `<${opening}>${content}</${tag}>`;
}
