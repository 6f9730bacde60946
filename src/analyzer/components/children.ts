import type { Node } from 'typescript/ast';
import type { Type } from 'typescript/sync';
import { membersOf, type Definitions, type Field, type Shape } from '../../model/shape.ts';
import type { ElementValue, Value } from '../../model/value.ts';
import type { Scope } from '../compiler/scope.ts';
import { styledTagOf, type Usage } from '../usage/read-usage.ts';

// A textarea takes text, but not beside a `value`.
const CHILDLESS = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr|textarea)$/;
const CHILDLESS_TYPE = /\bHTML(Input|Image|HR|BR|TextArea)Element\b/;
const FIRST_CHILD: Record<string, string> = {
  table: 'tbody',
  thead: 'tr',
  tbody: 'tr',
  tfoot: 'tr',
  tr: 'td',
  select: 'option',
  optgroup: 'option',
  ul: 'li',
  ol: 'li',
};

function contentOf(tag: string): Value {
  const child = FIRST_CHILD[tag];
  return child
    ? ({
        kind: 'element',
        type: child,
        props: { children: contentOf(child) },
      } satisfies ElementValue)
    : 'children';
}

export interface ChildrenSource {
  scope: Scope;
  definition?: Node;
  propsType?: Type;
  usage?: Usage;
  definitions: Definitions;
  /** The element of a component that the parent looks for among its children. */
  part?: Shape;
}

/** The `children` field as the component can really take it, or undefined where it cannot. */
export function fitChildren(field: Field, source: ChildrenSource): Field | undefined {
  const { scope, definition, propsType, usage, part } = source;
  const styled = definition && styledTagOf(definition);
  const hosts = styled ? [styled] : (usage?.children.hosts ?? []);
  if (field.optional) {
    if (hosts.length > 0 && hosts.every((host) => CHILDLESS.test(host))) return undefined;
    if (field.inherited && usage && !usage.children.passed) return undefined;
    const isUnclear = field.inherited && hosts.length === 0 && !usage?.hints.children;
    if (isUnclear && propsType && takesChildlessAttributes(scope, propsType)) return undefined;
    if (!usage?.hints.children && hosts.some((host) => CHILDLESS.test(host))) return undefined;
  }
  const members = membersOf(field.shape, source.definitions).flatMap((member) =>
    member.kind === 'array' ? membersOf(member.item, source.definitions) : [member],
  );
  if (!members.some(({ kind }) => kind === 'node' || kind === 'element' || kind === 'any'))
    return field;
  const host = hosts.find((tag) => FIRST_CHILD[tag]);
  const fitting: Shape | undefined =
    part ?? (host === undefined ? undefined : { kind: 'constant', value: contentOf(host) });
  if (!fitting) return field;
  return { ...field, prefers: fitsAsIs(fitting, field, source.definitions) };
}

function takesChildlessAttributes(scope: Scope, propsType: Type): boolean {
  const handler = scope.checker.getTypeOfPropertyOfType(propsType, 'onCopy');
  return handler !== undefined && CHILDLESS_TYPE.test(scope.checker.typeToString(handler));
}

/** One element or a list of them, whichever the type of `children` allows. */
function fitsAsIs(fitting: Shape, field: Field, definitions: Definitions): Shape {
  const kinds = membersOf(field.shape, definitions).map(({ kind }) => kind);
  const item = fitting.kind === 'array' ? fitting.item : fitting;
  if (kinds.includes('node') || kinds.includes('any')) return fitting;
  return kinds.includes('array') ? { kind: 'array', item } : item;
}
