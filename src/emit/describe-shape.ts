import type { Shape } from '../model/shape.ts';
import { isTagged } from '../model/value.ts';

const MAX_MEMBERS = 8;

/** A shape as a short type, for people to read. */
export function describeShape(shape: Shape, depth = 0): string {
  const name = shape.names?.[0]?.split('#').at(-1);
  const inner = (part: Shape): string => describeShape(part, depth + 1);
  const list = (parts: string[], separator: string): string =>
    [
      ...parts.slice(0, MAX_MEMBERS),
      ...(parts.length > MAX_MEMBERS ? [`... ${parts.length - MAX_MEMBERS} more`] : []),
    ].join(separator);
  if (name && /^\p{Lu}/u.test(name) && (depth > 0 || shape.kind !== 'union')) return name;
  switch (shape.kind) {
    case 'literal':
      return JSON.stringify(shape.value);
    case 'constant':
      return isTagged(shape.value) && shape.value.kind === 'import'
        ? [shape.value.name, ...(shape.value.members ?? [])].join('.')
        : 'constant';
    case 'template':
      return `\`${shape.texts.reduce((text, next, index) => `${text}\${${inner(shape.slots[index - 1]!)}}${next}`)}\``;
    case 'branded':
      return inner(shape.base);
    case 'union':
      return list(
        shape.members.map((member) =>
          describeShape(member, member.kind === 'union' ? depth : depth + 1),
        ),
        ' | ',
      );
    case 'array':
      return shape.item.kind === 'union' ? `(${inner(shape.item)})[]` : `${inner(shape.item)}[]`;
    case 'tuple':
      return `[${shape.items.map(inner).join(', ')}]`;
    case 'object':
      return depth > 2
        ? '{ ... }'
        : `{ ${list(
            shape.fields.map(
              (field) => `${field.name}${field.optional ? '?' : ''}: ${inner(field.shape)}`,
            ),
            '; ',
          )} }`;
    case 'record':
    case 'map':
      return `${shape.kind === 'map' ? 'Map' : 'Record'}<${inner(shape.key)}, ${inner(shape.value)}>`;
    case 'set':
      return `Set<${inner(shape.item)}>`;
    case 'promise':
      return `Promise<${inner(shape.value)}>`;
    case 'builtIn':
      return shape.name;
    case 'function':
      return `() => ${shape.returns.kind === 'undefined' ? 'void' : inner(shape.returns)}`;
    case 'link':
      return shape.id.split(' ')[0]!;
    case 'opaque':
      return `no value: ${shape.reason}`;
    default:
      return shape.kind;
  }
}
