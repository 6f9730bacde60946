import { ITEM, type Hints } from '../../model/hint.ts';
import { membersOf, type Definitions, type Field, type Shape } from '../../model/shape.ts';

/** How many parts a value may have: with its required members, and with all. */
const MAX_PARTS = { required: 64, all: 400 };
/** How many levels of unread members are kept, in the order in which that is tried. */
const LEVELS = [4, 3, 2, 1, 0];
const MAX_RECURSION = 3;

const NONE: Shape = { kind: 'tuple', items: [] };

const isNullish = (shape: Shape): boolean =>
  shape.kind === 'undefined' || (shape.kind === 'literal' && shape.value === null);

/** The shapes directly inside one, each with the step that leads to it. */
function mapParts(shape: Shape, map: (part: Shape, step?: string) => Shape): Shape {
  switch (shape.kind) {
    case 'union':
      return { ...shape, members: shape.members.map((member) => map(member)) };
    case 'array':
    case 'set':
      return { ...shape, item: map(shape.item, ITEM) };
    case 'tuple':
      return { ...shape, items: shape.items.map((item) => map(item, ITEM)) };
    case 'record':
    case 'map':
      return { ...shape, value: map(shape.value, ITEM) };
    case 'promise':
      return { ...shape, value: map(shape.value) };
    case 'branded':
      return { ...shape, base: map(shape.base) };
    case 'function':
      return { ...shape, returns: map(shape.returns, '()') };
    case 'made':
      return { ...shape, args: shape.args.map((arg) => map(arg)) };
    default:
      return shape;
  }
}

/** Whether the usual value of a shape stays within `limit` parts. Takes no more steps than that. */
function fits(top: Shape, definitions: Definitions, limit: number, withOptional: boolean): boolean {
  let left = limit;
  const spend = (shape: Shape, times: number, depth: number, links: number): void => {
    if (shape.kind === 'link') {
      if (links <= MAX_RECURSION) spend(definitions[shape.id]!, times, depth, links + 1);
    } else if (shape.kind === 'union') {
      if (links > 0 && shape.members.some(isNullish)) return void (left -= times);
      const before = left;
      const lefts = shape.members.map((member) => {
        left = before;
        spend(member, times, depth, links);
        return left;
      });
      left = lefts.reduce((least, next) => Math.min(least, next), before);
    } else if ((left -= times) < 0) return;
    else if (shape.kind === 'object') {
      for (const { shape: part, optional } of shape.fields)
        if (!optional || (withOptional && links === 0)) spend(part, times, depth + 1, links);
    } else {
      mapParts(shape, (part, step) => {
        const isList = step === ITEM && shape.kind !== 'tuple';
        if (!(isList && links > 0 && part.kind === 'link'))
          spend(part, isList && times < 4 && depth < 3 ? times * 2 : times, depth + 1, links);
        return part;
      });
    }
  };
  spend(top, 1, 0, 0);
  return left >= 0;
}

/** Keeps what is read, and `levels` of the rest, each part as small as its type allows. */
function trim(top: Field, definitions: Definitions, hints: Hints, levels: number): Shape {
  const paths = Object.keys(hints);
  const isRead = (path: string): boolean =>
    paths.some((read) => read === path || read.startsWith(`${path}.`));
  let left = MAX_PARTS.all * 4;

  const cut = (given: Shape, path: string, spare: number, isInCast: boolean): Shape => {
    const shape =
      given.kind === 'link'
        ? { ...definitions[given.id]!, ...(given.names && { names: given.names }) }
        : given;
    // What a callback returns is read under the callback's own name, if at all.
    const isUsed = path === top.name || isRead(path.replace(/\.(\(\)|\[\])$/, ''));
    if (--left < 0 || spare < -2) return { kind: 'opaque', reason: 'its type is too large' };
    if (!isUsed && shape.kind === 'array') return isInCast ? { kind: 'branded', base: NONE } : NONE;
    const nothing = isUsed ? undefined : membersOf(shape, definitions).find(isNullish);
    if (nothing && !isLeaf(shape, definitions)) return nothing;
    if (shape.kind !== 'object') {
      return mapParts(
        isInCast && shape.kind === 'array' ? { ...shape, isInCast } : shape,
        (part, step) =>
          cut(part, step ? `${path}.${step}` : path, step && !isUsed ? spare - 1 : spare, isInCast),
      );
    }
    const kept = shape.fields.filter(({ name, optional, shape: part }) => {
      if (isRead(`${path}.${name}`)) return true;
      return !optional && (spare > 1 || (spare === 1 && isLeaf(part, definitions)));
    });
    const isPartial =
      shape.partial || shape.fields.some((field) => !field.optional && !kept.includes(field));
    const fields = kept.map((field) => {
      const below = `${path}.${field.name}`;
      return {
        ...field,
        shape: cut(field.shape, below, isRead(below) ? spare : spare - 1, isInCast || isPartial),
      };
    });
    const { partial: _, ...rest } = shape;
    return { ...rest, fields, unlisted: true, ...(isPartial && !isInCast && { partial: true }) };
  };
  return cut(top.shape, top.name, levels, false);
}

const LEAVES =
  /^(string|number|boolean|literal|constant|template|builtIn|undefined|node|any|array)$/;

const isLeaf = (shape: Shape, definitions: Definitions): boolean =>
  membersOf(shape, definitions).every((member) =>
    member.kind === 'function'
      ? member.returns.kind === 'undefined' || LEAVES.test(member.returns.kind)
      : LEAVES.test(member.kind),
  );

/** The field, with a smaller shape to make values from if its own would give too large a value. */
export function withinBudget(field: Field, definitions: Definitions, hints: Hints): Field {
  const isSmall = (shape: Shape): boolean =>
    fits(shape, definitions, MAX_PARTS.required, false) &&
    fits(shape, definitions, MAX_PARTS.all, true);
  if (field.prefers || isSmall(field.shape)) return field;
  let prefers = field.shape;
  for (const levels of LEVELS) {
    prefers = trim(field, definitions, hints, levels);
    if (isSmall(prefers)) break;
  }
  return { ...field, prefers, isTrimmed: true };
}
