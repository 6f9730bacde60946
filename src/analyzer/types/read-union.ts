import type { Node } from 'typescript/ast';
import { TypeFlags, type Type, type UnionType } from 'typescript/sync';
import type { Shape } from '../../model/shape.ts';
import { memoize } from '../compiler/memoize.ts';
import { hasMembers } from './member-table.ts';
import type { Place, Reading } from './reading.ts';
import { isStyleType } from './styles.ts';
import { componentShape, isElementType, reactNameOf } from './well-known.ts';
import { followWritten, writtenMembers } from './written-names.ts';

/** More members than this are cut off; real unions, such as lists of icons, stay far below it. */
const MAX_UNION_WIDTH = 5000;
const MAX_COMPLEX_MEMBERS = 24;

const typeOfWritten = memoize((scope, node: Node) => scope.checker.getTypeAtLocation(node));
const isCallable = (type: Type): boolean =>
  type.isObjectType() && type.getCallSignatures().length > 0;

const unionOf = (members: Shape[]): Shape =>
  members.length === 1 ? members[0]! : { kind: 'union', members };

export function readUnion(reading: Reading, union: UnionType, place: Place): Shape {
  const types = union.getTypes().slice(0, MAX_UNION_WIDTH);
  if (union.getTypes().length > MAX_UNION_WIDTH)
    reading.notices.add(
      `the type of "${place.path.join('.')}" has more than ${MAX_UNION_WIDTH} members; the rest are never used.`,
    );
  const readAll = (members: Type[]): Shape[] =>
    members.map((type) => reading.read(type, { ...place, written: undefined }));
  const has = (flag: TypeFlags): boolean => types.some((type) => type.flags & flag);
  const objects = types.filter(hasMembers);

  if (
    has(TypeFlags.String) &&
    has(TypeFlags.Number) &&
    has(TypeFlags.BooleanLiteral) &&
    objects.some(isElementType)
  ) {
    return unionOf([{ kind: 'node' }, ...readAll(objects.filter(isCallable))]);
  }
  const isTag = (tag: string): boolean =>
    types.some((type) => type.isStringLiteralType() && type.value === tag);
  if (types.length > 40 && ['div', 'section', 'abbr'].every(isTag))
    return { kind: 'literal', value: 'section' };
  // A class, a function or a ref of either form: one of each family says as much as all.
  const family =
    objects.find((type) => componentShape(type)?.kind === 'component') ??
    (objects.some((type) => reactNameOf(type) === 'RefObject')
      ? objects.find(isCallable)
      : undefined);
  const style = objects.find((type) => isStyleType(reading.scope, type));
  if (style) return readAll([style])[0]!;
  const isUseful = (type: Type): boolean =>
    !family ||
    type === family ||
    !(type.isObjectType() && (reactNameOf(type) || type.getConstructSignatures().length > 0));

  const present = types.filter(
    (type) => !(type.flags & (TypeFlags.Nullable | TypeFlags.Void)) && isUseful(type),
  );
  const kept = present.filter(
    (type) => !objects.includes(type) || objects.indexOf(type) < MAX_COMPLEX_MEMBERS,
  );
  const shapes = readPresent(reading, kept, place);
  if (has(TypeFlags.Null)) shapes.push({ kind: 'literal', value: null });
  if (has(TypeFlags.Undefined | TypeFlags.Void)) shapes.push({ kind: 'undefined' });
  return unionOf(shapes);
}

function readPresent(reading: Reading, types: Type[], place: Place): Shape[] {
  const { scope } = reading;
  const written = writtenMembers(place.written);
  if (types.length === 1)
    return [
      reading.read(types[0]!, {
        ...place,
        written: written.length > 1 ? undefined : (written[0] ?? place.written),
      }),
    ];
  const named = written.filter((node) => followWritten(scope, node).names.length > 0);
  const booleans = types.filter((type) => type.isBooleanLiteralType());
  const shapes = types
    .filter((type) => booleans.length < 2 || !type.isBooleanLiteralType())
    .map((type) =>
      reading.read(type, {
        ...place,
        written: named.find((node) => typeOfWritten(scope, node) === type),
      }),
    );
  if (booleans.length >= 2) shapes.push({ kind: 'boolean' });
  inWrittenOrder(
    shapes,
    (written.length === 1 ? followWritten(scope, written[0]!).node : place.written)?.getText() ??
      '',
  );
  const [only, ...others] = written;
  const names = only && others.length === 0 ? followWritten(scope, only).names : [];
  return names.length > 0 ? [{ ...unionOf(shapes), names }] : shapes;
}

/** The compiler sorts members; authors put the usual one first. */
function inWrittenOrder(shapes: Shape[], text: string): void {
  if (shapes.length > 100) return;
  const plain = text.replaceAll('"', "'");
  const placeOf = (shape: Shape): number => {
    const index =
      shape.kind === 'literal' && typeof shape.value === 'string'
        ? plain.indexOf(`'${shape.value}'`)
        : -1;
    return index < 0 ? plain.length : index;
  };
  shapes.sort((a, b) => placeOf(a) - placeOf(b));
}
