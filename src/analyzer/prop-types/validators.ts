import type { NodePath } from 'react-docgen';
import type { Field, Shape } from '../../model/shape.ts';
import { instanceShape } from './instance-shape.ts';
import { calledName, UNKNOWN, type Known, type KnownObject } from './known.ts';
import { asObject } from './members.ts';

export interface ValidatorPlace {
  root: string;
  notices: Set<string>;
  /** The props and nested fields that lead to the validator at hand. */
  lookups: { name: string; node: NodePath['node'] }[];
}

const ANY: Shape = { kind: 'any' };
const SIMPLE = new Map<string, Shape>([
  ['any', ANY],
  ['array', { kind: 'array', item: ANY }],
  ['bigint', { kind: 'bigint' }],
  ['bool', { kind: 'boolean' }],
  ['element', { kind: 'element' }],
  ['elementType', { kind: 'component' }],
  ['func', { kind: 'function', returns: ANY }],
  ['node', { kind: 'node' }],
  ['number', { kind: 'number' }],
  ['object', { kind: 'object', fields: [] }],
  ['string', { kind: 'string' }],
  ['symbol', { kind: 'symbol' }],
]);

/** The fields that an object of validators describes. */
export function fieldsOf({ entries, unread }: KnownObject, reading: ValidatorPlace): Field[] {
  for (const text of unread)
    notify(reading, `${text} could not be read, so its props are left out`);
  return [...entries].flatMap(([name, { path, get }]) => {
    const inner = { ...reading, lookups: [...reading.lookups, { name, node: path.node }] };
    const validator = get();
    const optional = !isRequired(validator);
    // A shape that holds itself ends here. `size: undefined` takes a spread prop away again.
    if (reading.lookups.some(({ node }) => node === path.node) || validator.is === 'primitive') {
      return [];
    }
    return [{ name, shape: shapeOf(validator, inner), optional }];
  });
}

function notify({ notices, lookups }: ValidatorPlace, text: string): void {
  const place = lookups.map(({ name }) => name).join('.');
  notices.add(`${place ? `In the prop ${place}` : 'In propTypes'}, ${text}.`);
}

const libraryName = (known: Known): string | undefined =>
  known.is === 'global' ? /^PropTypes\.(\w+)$/.exec(known.name)?.[1] : undefined;

/** The validator that a helper such as `deprecated(PropTypes.bool, 'why')` passes values on to. */
function wrappedBy(known: Known): Known | undefined {
  if (known.is !== 'call' || libraryName(known.callee)) return undefined;
  return known.args.find(isStandard);
}

function isStandard(known: Known): boolean {
  if (known.is === 'member') return known.key === 'isRequired' && isStandard(known.of);
  return Boolean(libraryName(known.is === 'call' ? known.callee : known) ?? wrappedBy(known));
}

function isRequired(known: Known): boolean {
  const wrapped = wrappedBy(known);
  return wrapped ? isRequired(wrapped) : known.is === 'member' && known.key === 'isRequired';
}

function shapeOf(validator: Known, reading: ValidatorPlace): Shape {
  const shape = bareShapeOf(validator, reading);
  const names = [...new Set([...(validator.names ?? []), ...(shape.names ?? [])])];
  return names.length > 0 ? { ...shape, names } : shape;
}

function bareShapeOf(validator: Known, reading: ValidatorPlace): Shape {
  if (validator.is === 'member' && validator.key === 'isRequired') {
    return shapeOf(validator.of, reading);
  }
  const wrapped = wrappedBy(validator);
  if (wrapped) return shapeOf(wrapped, reading);

  const isCall = validator.is === 'call';
  const name = libraryName(isCall ? validator.callee : validator) ?? '';
  const shape = isCall
    ? compoundShape(name, validator.args[0] ?? UNKNOWN, reading)
    : SIMPLE.get(name);
  if (shape) return { ...shape, names: [...(shape.names ?? []), name] };

  const own = calledName(isCall ? validator.callee : validator) ?? functionName(validator, reading);
  const reason =
    isCall || validator.is === 'code'
      ? `${own} is a custom validator`
      : `the validator ${own} could not be read`;
  return { kind: 'opaque', reason, names: [own] };
}

/** As in JavaScript, a function with no name of its own takes that of its key. */
function functionName(validator: Known, { lookups }: ValidatorPlace): string {
  const node = validator.is === 'code' ? validator.path.node : undefined;
  return (node?.type === 'FunctionExpression' && node.id?.name) || lookups.at(-1)!.name;
}

function compoundShape(name: string, argument: Known, reading: ValidatorPlace): Shape | undefined {
  const items = argument.is === 'list' ? argument.items : [UNKNOWN];
  switch (name) {
    case 'arrayOf':
      return { kind: 'array', item: shapeOf(argument, reading) };
    case 'objectOf':
      return { kind: 'record', key: { kind: 'string' }, value: shapeOf(argument, reading) };
    case 'instanceOf':
      return instanceShape(argument, reading.root);
    case 'oneOf':
      return choiceOf(items, reading);
    case 'oneOfType':
      return { kind: 'union', members: items.map((item) => shapeOf(item, reading)) };
    case 'shape':
    case 'exact':
      return objectShape(argument, reading);
    default:
      return undefined;
  }
}

function choiceOf(items: Known[], reading: ValidatorPlace): Shape {
  const values = new Set(items.flatMap((item) => (item.is === 'primitive' ? [item.value] : [])));
  if (values.size === 0) return { kind: 'opaque', reason: 'the values of oneOf could not be read' };
  if (items.some(({ is }) => is !== 'primitive')) {
    notify(reading, 'some values of oneOf could not be read, and are left out');
  }
  const members = [...values].map((value): Shape =>
    value === undefined ? { kind: 'undefined' } : { kind: 'literal', value },
  );
  return { kind: 'union', members };
}

function objectShape(argument: Known, reading: ValidatorPlace): Shape {
  const object = asObject(argument);
  if (!object) return { kind: 'opaque', reason: 'the fields of its shape could not be read' };
  const fields = fieldsOf(object, reading);
  // The way to accept memo and forwardRef components before `elementType` existed.
  if (object.entries.has('$$typeof')) return { kind: 'component' };
  const isRef = fields.length === 1 && fields[0]!.name === 'current' && fields[0]!.optional;
  return {
    kind: 'object',
    fields: isRef
      ? [{ name: 'current', optional: false, shape: { kind: 'literal', value: null } }]
      : fields,
  };
}
