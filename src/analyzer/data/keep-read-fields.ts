import { hintFor, ITEM, type Hints } from '../../model/hint.ts';
import {
  membersOf,
  type Definitions,
  type Field,
  type ObjectShape,
  type Shape,
} from '../../model/shape.ts';

const MAX_PROMOTED = 8;
/** Such a flag decides what is drawn even where it is only handed on, as to a dialog. */
const OPENS = /(^o|O)pen(ed)?$|(^v|V)isible$|^show[A-Z]/;
const isNothing = (shape: Shape): boolean =>
  shape.kind === 'undefined' || (shape.kind === 'literal' && shape.value === null);
const UNDEFINED: Shape = { kind: 'undefined' };

const unionOf = (members: Shape[], { names }: Shape): Shape =>
  members.length === 1
    ? {
        ...members[0]!,
        ...((names ?? members[0]!.names) && {
          names: [...new Set([...(names ?? []), ...(members[0]!.names ?? [])])],
        }),
      }
    : { kind: 'union', members, ...(names && { names }) };

/** A hook's data is undefined only while it waits, which is a case of its own. */
export const withoutUndefined = (shape: Shape): Shape =>
  shape.kind === 'union'
    ? unionOf(
        shape.members.filter(({ kind }) => kind !== 'undefined'),
        shape,
      )
    : shape;

export interface DataUse {
  hints: Hints;
  definitions: Definitions;
  isWhole: boolean;
  isState: boolean;
}

/** The members of the value at a path that the source reads. */
export const membersReadAt = (hints: Hints, path: string): string[] => [
  ...new Set(
    Object.keys(hints).flatMap((key) =>
      key.startsWith(`${path}.`) ? [key.slice(path.length + 1).split('.')[0]!] : [],
    ),
  ),
];

/** A shape with the members that are read made required, and, where all its uses are known, no others. */
export function keepReadFields(
  shape: Shape,
  path: string,
  use: DataUse,
  isHandedOn = false,
): Shape {
  const { hints, definitions } = use;
  const isOpen = isHandedOn || use.isWhole || Boolean(hintFor(hints, path)?.handedOn);
  if (shape.kind === 'union')
    return {
      ...shape,
      members: shape.members.map((member) => keepReadFields(member, path, use, isHandedOn)),
    };
  if (shape.kind === 'array')
    return { ...shape, item: keepReadFields(shape.item, `${path}.${ITEM}`, use, isOpen) };
  if (shape.kind !== 'object') return shape;
  const read = membersReadAt(hints, path);
  const isPlain = ({ shape: own }: Field): boolean =>
    membersOf(own, definitions).every(
      (member) => isNothing(member) || /^(string|number|literal)$/.test(member.kind),
    );
  // A table that is handed a record shows its texts, whatever the type calls optional.
  const promoted = isOpen
    ? shape.fields
        .filter((field) => field.optional && isPlain(field) && !/delete|error/i.test(field.name))
        .slice(0, MAX_PROMOTED)
    : [];
  const fields = shape.fields.flatMap((field): Field[] => {
    const below = `${path}.${field.name}`;
    const { conditions, hides = [] } = hintFor(hints, below) ?? {};
    const isRead = read.includes(field.name);
    const isTag = field.shape.kind === 'literal' || field.name === 'id';
    if (!isRead && !isTag && !isOpen && read.length > 0) return [];
    const own = keepReadFields(field.shape, below, use, isOpen);
    const isWanted =
      use.isWhole ||
      promoted.includes(field) ||
      (isRead && !hides.includes('truthy') && !/error/i.test(field.name));
    if (!field.optional || !isWanted) return [{ ...field, shape: own }];
    return [
      {
        name: field.name,
        optional: false,
        shape: conditions ? { kind: 'union', members: [own, UNDEFINED] } : own,
      },
    ];
  });
  const { partial: _, hasBehaviour: __, ...rest } = shape;
  const left = shape.fields
    .filter(({ name }) => !fields.some((field) => field.name === name))
    .map(({ name }) => name);
  return {
    ...rest,
    fields,
    ...(shape.unlisted !== true &&
      left.length > 0 && { unlisted: [...(shape.unlisted ?? []), ...left] }),
  };
}

const answering = (returns: boolean): Shape => ({
  kind: 'constant',
  value: { kind: 'function', returns },
});

/** The real provider still waits for what a test has filled in, and its flag would hide that. */
const doneWaiting = (field: Field): Field =>
  field.shape.kind === 'boolean' && /(^l|L)oading$|^is(Pending|Fetching)$/.test(field.name)
    ? {
        name: field.name,
        optional: false,
        shape: {
          kind: 'union',
          members: [false, true].map((value) => ({ kind: 'constant', value })),
        },
      }
    : field;

/** Such a record may start out with blank texts in place of `null`. */
const isPerson = (shape: Shape): boolean =>
  shape.kind === 'object' &&
  shape.fields.some(({ name }) => /^(email|username)$/i.test(name)) &&
  !shape.fields.some(({ name }) => /status|loading|error/i.test(name));

/**
 * Of a store or a context, only what the component reads. Flags and choices keep their real first
 * value unless a case varies them, and what starts out empty, such as the user, is filled.
 */
export function cutState(shape: Shape, path: string, use: DataUse): Shape | undefined {
  const object = membersOf(shape, use.definitions).find((member) => member.kind === 'object');
  const read = membersReadAt(use.hints, path);
  // The ids and the entities of a normalized list must agree.
  if (!object || object.fields.filter(({ name }) => /^(ids|entities)$/.test(name)).length === 2)
    return undefined;
  const fields = object.fields.flatMap((field): Field[] => {
    const below = `${path}.${field.name}`;
    const members = membersOf(field.shape, use.definitions);
    const present = members.filter((member) => !isNothing(member));
    const [first] = present;
    const { conditions, hides, values } = hintFor(use.hints, below) ?? {};
    if (!first || !read.includes(field.name)) return [];
    if (first.kind === 'function')
      return first.returns.kind === 'boolean' && /^(has|can|is|may)[A-Z]|^can$/.test(field.name)
        ? [
            {
              name: field.name,
              optional: false,
              shape: { kind: 'union', members: [answering(true), answering(false)] },
            },
          ]
        : [];
    if (present.every(({ kind }) => /^(boolean|literal|constant)$/.test(kind)))
      return (conditions ?? hides ?? values ?? OPENS.test(field.name))
        ? [{ ...field, optional: true }]
        : [];
    const isSlice =
      first.kind === 'object' &&
      members.length === 1 &&
      !field.optional &&
      !isPerson(first) &&
      !hintFor(use.hints, below)?.handedOn;
    if (isSlice)
      return [cutState(first, below, use)].flatMap((own) =>
        own ? [{ name: field.name, optional: false, shape: own }] : [],
      );
    const isData = present.every(
      (member) =>
        /^(string|number|array|record)$/.test(member.kind) ||
        (member.kind === 'object' && isPlainData(member, use)),
    );
    if (!isData || /(^r|R)ef$|^(className|id)$|error/i.test(field.name)) return [];
    const isEmptyAtFirst =
      members.length > present.length ||
      field.optional ||
      first.kind === 'array' ||
      isPerson(first);
    if (!isEmptyAtFirst && !conditions && !values) return [];
    return [
      {
        name: field.name,
        optional: !isEmptyAtFirst,
        shape: keepReadFields(field.shape, below, use),
      },
    ];
  });
  const unlisted = object.unlisted === true || [
    ...object.fields.map(({ name }) => name),
    ...(object.unlisted ?? []),
  ];
  if (fields.length === 0) return undefined;
  const isFilled = fields.some(({ optional }) => !optional);
  return {
    kind: 'object',
    fields: isFilled ? fields.map(doneWaiting) : fields,
    unlisted,
    ...(object.names && { names: object.names }),
  };
}

/** Whether some member is an enum, or one of several literals. */
export const holdsChoice = (shape: Shape, definitions: Definitions): boolean =>
  shape.kind === 'object' &&
  shape.fields.some(
    (field) =>
      membersOf(field.shape, definitions).filter(
        (member) => /^(literal|constant)$/.test(member.kind) && !isNothing(member),
      ).length > 1,
  );

const isPlainData = ({ fields, hasBehaviour }: ObjectShape, { definitions }: DataUse): boolean =>
  !hasBehaviour &&
  !fields.some(
    ({ name, shape }) =>
      name === 'current' || membersOf(shape, definitions).some(({ kind }) => kind === 'function'),
  );

/** Search parameters have no type. Those that are compared with something are worth a case. */
export function searchShape(path: string, hints: Hints): Shape | undefined {
  const fields = membersReadAt(hints, path).flatMap((name): Field[] => {
    const { values = [], conditions } = hintFor(hints, `${path}.${name}`) ?? {};
    const members = values
      .filter((value) => typeof value === 'string')
      .map((value): Shape => ({ kind: 'literal', value }));
    if (members.length === 0 && !conditions) return [];
    return [
      {
        name,
        optional: true,
        shape: {
          kind: 'union',
          members: [...members, ...(conditions ? [{ kind: 'string' as const }] : [])],
        },
      },
    ];
  });
  const each: Shape = { kind: 'object', fields, unlisted: true };
  if (fields.length < 2) return fields.length > 0 ? each : undefined;
  // Some only count together, as a provider's name and its code do.
  const all = fields.map(({ name }): Field => ({
    name,
    optional: false,
    shape: { kind: 'literal', value: name },
  }));
  return { kind: 'union', members: [each, { kind: 'object', fields: all }] };
}
