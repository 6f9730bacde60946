import {
  createElement,
  Fragment,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { Case, Surrounding } from '../model/case.ts';
import { SnappifyError } from '../model/errors.ts';
import {
  callsHook,
  childrenOf,
  isTagged,
  SVG_NAMESPACE,
  type ElementValue,
  type Props,
  type Reference,
  type Value,
} from '../model/value.ts';

/** The exports of the modules that values refer to, by `Reference.from`. */
export type Modules = (from: string) => Record<string, unknown>;
type Callable = ((...args: unknown[]) => unknown) & (new (...args: unknown[]) => unknown);

/** The value behind a reference, and the object that holds it. */
function lookUp(
  { from, name, members = [] }: Reference,
  modules: Modules,
): { holder: unknown; value: unknown } {
  let holder: unknown;
  let value: unknown = modules(from);
  for (const step of name === '*' ? members : [name, ...members]) {
    if (value === undefined || value === null) {
      throw new SnappifyError({
        file: from,
        cause: `It has no ${[name, ...members].join('.')}.`,
        remedy: 'Check the export, and that no mock hides it.',
      });
    }
    holder = value;
    value = (value as Record<string, unknown>)[step];
  }
  return { holder, value };
}

export const buildProps = (props: Props, modules: Modules): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(props).map(([name, value]) => [name, buildValue(value, modules)]),
  );

/** The value in memory, just as its printed source would give it. */
export function buildValue(value: Value, modules: Modules): unknown {
  const build = (part: Value): unknown => buildValue(part, modules);
  if (Array.isArray(value)) return value.map(build);
  if (!isTagged(value)) return value;
  switch (value.kind) {
    case 'undefined':
      return undefined;
    case 'bigint':
      return BigInt(value.digits);
    case 'symbol':
      return Symbol(value.description);
    case 'object':
      return buildProps(value.entries, modules);
    case 'builtIn':
      return new (globalThis[value.name] as unknown as Callable)(...value.args.map(build));
    case 'promise':
      return Promise.resolve(build(value.value));
    case 'domNode':
      if (value.tag === 'svg') return document.createElementNS(SVG_NAMESPACE, 'svg');
      return value.tag === 'body' ? document.body : document.createElement(value.tag);
    case 'function':
      return () => (value.returns === undefined ? undefined : build(value.returns));
    case 'component':
      return () => createElement(value.bare ? Fragment : 'span', null, value.label);
    case 'cast':
      return build(value.value);
    case 'element':
      return buildElement(typeOf(value.type, modules), value, modules);
    case 'import':
      return lookUp(value, modules).value;
    case 'call': {
      const { holder, value: callee } = lookUp(value.callee, modules);
      const args = value.args.map(build);
      const made = value.construct
        ? new (callee as Callable)(...args)
        : (callee as Callable).apply(holder, args);
      return (value.steps ?? []).reduce((owner, { name, args: given }) => {
        const member = (owner as Record<string, unknown>)[name];
        return given ? (member as Callable).apply(owner, given.map(build)) : member;
      }, made);
    }
  }
}

const typeOf = (type: string | Reference, modules: Modules): ElementType =>
  buildValue(type, modules) as ElementType;

function buildElement(type: ElementType, element: ElementValue, modules: Modules): ReactElement {
  const { children: _children, ...props } = element.props;
  return createElement(
    type,
    buildProps(props, modules),
    ...childrenOf(element).map((child) => buildValue(child, modules) as ReactNode),
  );
}

function surround(
  inner: ReactElement,
  { type, props, hook }: Surrounding,
  modules: Modules,
): ReactElement {
  const draw = (children: ReactNode, spread: unknown = {}): ReactElement =>
    createElement(
      typeOf(type, modules),
      { ...(spread as object), ...buildProps(props, modules) },
      children,
    );
  if (!hook && !callsHook(props)) return draw(inner);
  const WithHook = ({ children }: { children?: ReactNode }): ReactElement =>
    draw(children, hook && buildValue(hook, modules));
  return createElement(WithHook, null, inner);
}

/** A case's element inside its surroundings. */
export function buildCase(
  component: ElementType,
  { props, surroundings }: Pick<Case, 'props' | 'surroundings'>,
  modules: Modules,
): ReactElement {
  const WithHooks = (): ReactElement =>
    buildElement(component, { kind: 'element', type: '', props }, modules);
  const subject = callsHook(props) ? createElement(WithHooks) : WithHooks();
  return surroundings.reduceRight(
    (inner, surrounding) => surround(inner, surrounding, modules),
    subject,
  );
}
