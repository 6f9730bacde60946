import fc from 'fast-check';
import { elementFor } from '../../fixtures/values/leaf-values.ts';
import { canMake } from '../../fixtures/values/make-field.ts';
import { makeList } from '../../fixtures/values/make-list.ts';
import { makeValue } from '../../fixtures/values/make-value.ts';
import { orderedMembers } from '../../fixtures/values/union-members.ts';
import { hintAt, inside, itemOf, namesIn, pathOfProp } from '../../fixtures/values/value-path.ts';
import type { TypeContext, ValuePath } from '../../fixtures/values/value-path.ts';
import type { Field, Shape } from '../../model/shape.ts';
import type { Props, Value } from '../../model/value.ts';

type Values = fc.Arbitrary<Value>;

const MAX_DEPTH = 5;
const MAX_ITEMS = 4;
const STRINGS = ['', ' ', 'a', 'two words', '0', '(', 'Ünï ✓', 'long '.repeat(20)];
const NUMBERS = [0, 1, -1, 2, 0.5, 101, 1000];
/** Names that promise more than their type does. Any other text there would be the caller's fault. */
const FORMAL = /(^as|^tag|src|srcset|href|url|uri|locale|currency|timezone)$/i;

function scalars(types: TypeContext, kind: 'string' | 'number', where: ValuePath): Values[] {
  const hint = hintAt(types, where);
  const hinted = (hint.values ?? []).filter((value) => typeof value === kind);
  const isFormal =
    hint.format ?? (hint.usedAs === 'tag' || FORMAL.test(namesIn(where).at(-1) ?? ''));
  const free =
    kind === 'string'
      ? [fc.constantFrom(...STRINGS), fc.string()]
      : [fc.constantFrom(...NUMBERS), fc.integer({ min: -1000, max: 1000 })];
  return [...(hinted.length > 0 ? [fc.constantFrom(...hinted)] : []), ...(isFormal ? [] : free)];
}

/** Values of a shape other than its usual one. Loosely typed parts have none: anything would break them. */
function unusual(types: TypeContext, shape: Shape, where: ValuePath): Values[] {
  const of = (part: Shape, at = where): Values => valuesOf(types, part, at);
  switch (shape.kind) {
    case 'string':
    case 'number':
      return scalars(types, shape.kind, where);
    case 'boolean':
      return [fc.constantFrom(true, false)];
    case 'node':
      return hintAt(types, where).usedAs === 'element'
        ? []
        : [fc.constantFrom(null, elementFor(types, where))];
    case 'union':
      return orderedMembers(shape).map((member) => of(member));
    case 'link':
      return where.recursion > 0
        ? []
        : [of(types.definitions[shape.id]!, { ...where, recursion: 1 })];
    case 'array': {
      const lengths = [0, 1, 3, ...(hintAt(types, where).lengths ?? [])].filter(
        (length) => Number.isInteger(length) && length >= 0 && length <= 200,
      );
      if (makeList(types, shape.item, where).length === 0) return [];
      const lists = fc
        .constantFrom(...lengths)
        .map((length) => makeList(types, shape.item, where, length));
      // Elements in a list need the keys that only the usual lists have.
      if (orderedMembers(shape.item).some(({ kind }) => kind === 'node' || kind === 'element'))
        return [lists];
      const items = fc.array(of(shape.item, itemOf(where, 0)), { maxLength: MAX_ITEMS });
      return [lists, items, items];
    }
    case 'tuple':
      return [fc.tuple(...shape.items.map((item, index) => of(item, itemOf(where, index))))];
    case 'object': {
      if (shape.partial || shape.fields.length === 0) return [];
      const entries = entriesOf(types, shape.fields, (name) => inside(where, name));
      const objects = entries.map((drawn): Value => ({ kind: 'object', entries: drawn }));
      return [objects, objects];
    }
    case 'record':
      return [fc.constant({ kind: 'object', entries: {} })];
    case 'map':
    case 'set':
      return [
        fc.constant({ kind: 'builtIn', name: shape.kind === 'map' ? 'Map' : 'Set', args: [] }),
      ];
    case 'promise':
      return [of(shape.value).map((value) => ({ kind: 'promise', value }))];
    case 'function':
      return shape.returns.kind === 'undefined' || hintAt(types, where).usedAs === 'tag'
        ? []
        : [
            of(shape.returns, inside(where, '()')).map((returns) => ({
              kind: 'function',
              returns,
            })),
          ];
    default:
      return [];
  }
}

const valuesOf = (types: TypeContext, shape: Shape, where: ValuePath): Values =>
  fc.oneof(
    fc.constant(makeValue(types, shape, where)),
    ...(where.path.length > MAX_DEPTH ? [] : unusual(types, shape, where)),
  );

function entriesOf(
  types: TypeContext,
  fields: Field[],
  spotFor: (name: string) => ValuePath,
): fc.Arbitrary<Props> {
  const entries = fields
    .filter((field) => !field.optional || canMake(field))
    .map(({ name, shape, prefers, optional }) => {
      const entry = valuesOf(types, prefers ?? shape, spotFor(name)).map((value) => [
        [name, value] as const,
      ]);
      return optional ? fc.oneof(fc.constant([]), entry) : entry;
    });
  return fc.tuple(...entries).map((drawn) => Object.fromEntries(drawn.flat()));
}

/** Props that the types of one variant allow. */
export const arbitraryProps = (types: TypeContext): fc.Arbitrary<Props> =>
  entriesOf(types, types.variant.fields, (name) => pathOfProp(name, false));
