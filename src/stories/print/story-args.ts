import type { Case } from '../../model/case.ts';
import type { Component } from '../../model/component.ts';
import { membersOf } from '../../model/shape.ts';
import { callsHook, isTagged, partsOf } from '../../model/value.ts';
import type { Props, Reference, Value } from '../../model/value.ts';

function takesCallback({ variants, definitions }: Component, name: string): boolean {
  const kinds = variants
    .flatMap(({ fields }) => fields.filter((field) => field.name === name))
    .flatMap(({ shape }) => membersOf(shape, definitions))
    .map(({ kind }) => kind);
  return (
    kinds.includes('function') && kinds.every((kind) => kind === 'function' || kind === 'undefined')
  );
}

const holdsPrimitive = (value: Value): boolean =>
  typeof value !== 'object' || partsOf(value).some(holdsPrimitive);

/** JSX passes children one by one; as an arg they are a list, whose elements need keys. */
const withKeys = (children: Value): Value =>
  Array.isArray(children)
    ? children.map((child, index) =>
        isTagged(child) && child.kind === 'element'
          ? { ...child, props: { key: String(index), ...child.props } }
          : child,
      )
    : children;

const propsWhere = (props: Props, isHooked: boolean): Props =>
  Object.fromEntries(
    Object.entries(props).filter(([, value]) => callsHook({ value }) === isHooked),
  );

/** These cannot be args, since only the story's `render` may call a hook. */
export const hookedProps = (props: Props): Props => propsWhere(props, true);

/** A case's props with callbacks made by `fn`, so that they show as actions and record their calls. */
export function argsOf(component: Component, { props, play }: Case, fn: Reference): Props {
  const spy = (...args: Value[]): Value => ({ kind: 'call', callee: fn, args });
  const convertAll = (entries: Props): Props =>
    Object.fromEntries(
      Object.entries(entries).map(([name, value]) => [name, convert(value, name)]),
    );

  function convert(value: Value, name: string): Value {
    if (Array.isArray(value)) return value.map((item) => convert(item, name));
    if (!isTagged(value)) return value;
    if (value.kind === 'object') return { ...value, entries: convertAll(value.entries) };
    if (value.kind !== 'function') return value;
    if (value.returns === undefined) return spy();
    if (play === undefined && !/^on[A-Z]/.test(name)) return value;
    // Inside `fn`, a returned literal no longer takes its type from the prop.
    return holdsPrimitive(value.returns) ? { kind: 'cast', value: spy(value) } : spy(value);
  }

  const args = convertAll(propsWhere(props, false));
  for (const [name, value] of Object.entries(props)) {
    const isUsers = isTagged(value) && value.kind === 'import';
    if (play !== undefined && isUsers && takesCallback(component, name)) args[name] = spy(value);
  }
  if (args.children !== undefined) args.children = withKeys(args.children);
  return args;
}
