import type { Case, Surrounding } from '../model/case.ts';
import type { Component } from '../model/component.ts';
import { membersOf } from '../model/shape.ts';
import { callsHook, keyOf } from '../model/value.ts';
import type { ModuleText } from './module-text.ts';
import { printElement, printTag, type PrintProp } from './print-element.ts';
import { printValue } from './print-value.ts';

/** The component's JSX tag. Call it before printing anything else, so that it keeps its name. */
export const printComponentTag = (module: ModuleText, { reference, name }: Component): string =>
  printTag(module, reference, name.split('.')[0]!.replace(' (default export)', 'Default'));

/** The component alone, with the case's props. */
export function printSubject(
  module: ModuleText,
  { reference, variants, definitions }: Component,
  { props }: Pick<Case, 'props'>,
  shared: { spread?: string; print?: PrintProp } = {},
): string {
  // Between tags the compiler widens `"a"` to any string, which a literal or template type refuses.
  const kind = typeof props.children;
  const childrenAsProp =
    kind !== 'object' &&
    variants
      .flatMap(({ fields }) => fields.filter(({ name }) => name === 'children'))
      .some(
        ({ shape }) =>
          !membersOf(shape, definitions).some((member) =>
            ['node', 'any', kind].includes(member.kind),
          ),
      );
  return printElement(
    module,
    { kind: 'element', type: reference, props },
    { ...shared, childrenAsProp: childrenAsProp && module.dialect.typescript },
  );
}

/** Props that hooks make need a component to be made in. Gives its declaration, and its element. */
export function printHookedSubject(
  module: ModuleText,
  component: Component,
  entry: Pick<Case, 'props'>,
  jsx = printSubject(module, component, entry),
): { declaration: string; jsx: string } {
  if (!callsHook(entry.props)) return { declaration: '', jsx };
  const name = module.helper('subject with hooks', 'WithHooks', () => '');
  return { declaration: `const ${name} = () => (${jsx});`, jsx: `<${name} />` };
}

export const printChildrenType = (module: ModuleText): string =>
  module.referToType('react', 'ReactElement');

/** `inner`, which is JSX, inside its surroundings. */
export function printSurrounded(
  module: ModuleText,
  surroundings: Surrounding[],
  inner: string,
): string {
  return surroundings.reduceRight((content, { id, type, props, hook }) => {
    const element = { kind: 'element' as const, type, props };
    // Named first, so that a default export gets a name that JSX takes for a component.
    const tag = printTag(module, type);
    if (!hook && !callsHook(props)) return printElement(module, element, { inner: content });
    // A hook needs a component of its own to be called in.
    const name = module.helper(
      `hook ${id} ${keyOf(props)}`,
      `With${tag.split('.')[0]}`,
      (helper) => {
        const annotation = module.dialect.typescript
          ? `: { children: ${printChildrenType(module)} }`
          : '';
        const body = printElement(module, element, {
          inner: '{children}',
          spread: hook && printValue(module, hook),
        });
        return `function ${helper}({ children }${annotation}) { return ${body}; }`;
      },
    );
    return `<${name}>${content}</${name}>`;
  }, inner);
}

/** A function that puts an element inside these surroundings. */
export function printSurrounder(module: ModuleText, surroundings: Surrounding[]): string {
  const annotation = module.dialect.typescript ? `: ${printChildrenType(module)}` : '';
  return `(children${annotation}) => (${printSurrounded(module, surroundings, '{children}')})`;
}
