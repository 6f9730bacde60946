import type { babelTypes as t, NodePath } from 'react-docgen';
import { staticsOf, writtenKey, type Binding, type StoredBelow } from './assignments.ts';
import { evaluateCall } from './calls.ts';
import { keyFrom, named, UNKNOWN, withAssigned } from './known.ts';
import type { Known, KnownObject, LazyExpression } from './known.ts';
import { memberOf, spreadInto } from './members.ts';
import type { Modules } from './modules.ts';
import { evaluateBinding } from './variables.ts';

export interface Evaluation {
  modules: Modules;
  /** The arguments of the helper functions that are being followed. */
  parameters: Map<Binding, Known>;
  /** Expressions that are being worked out: meeting one again is a cycle. */
  underway: Set<t.Node>;
}

const TRANSPARENT = /^(?:TypeCast|Parenthesized|TS(?:As|Satisfies|NonNull))Expression$/;

/** Works out an expression from the source alone. */
export function evaluate(path: NodePath, context: Evaluation): Known {
  if (context.underway.has(path.node)) return UNKNOWN;
  context.underway.add(path.node);
  try {
    return evaluateByType(path, context);
  } finally {
    context.underway.delete(path.node);
  }
}

const entryOf = (path: NodePath, context: Evaluation): LazyExpression => ({
  path,
  get: () => evaluate(path, context),
});

export const withWritten = (known: Known, written: StoredBelow[], context: Evaluation): Known =>
  withAssigned(
    known,
    written.map(({ keys, path }) => ({ keys, ...entryOf(path, context) })),
  );

export const keyOf = (key: NodePath, computed: boolean, context: Evaluation): string | undefined =>
  writtenKey(key, computed) ?? keyFrom(evaluate(key, context));

function evaluateByType(path: NodePath, context: Evaluation): Known {
  const part = (key: string): Known => evaluate(path.get(key) as NodePath, context);
  if (path.isIdentifier()) {
    const { name } = path.node;
    const binding = path.scope.getBinding(name);
    if (binding) return evaluateBinding(binding, context);
    return name === 'undefined' ? { is: 'primitive', value: undefined } : { is: 'global', name };
  }
  if (path.isMemberExpression() || path.isOptionalMemberExpression()) {
    const key = keyOf(path.get('property') as NodePath, path.node.computed, context);
    if (key === undefined) return UNKNOWN;
    const owner = part('object');
    const member = memberOf(owner, key);
    // A key of `Types.user` names a type, but one of `Button.propTypes.size` names a prop.
    const namesType = member.is !== 'member' && owner.is !== 'global';
    return namesType && !/propTypes\b/.test(path.getSource()) ? named(member, key) : member;
  }
  if (path.isObjectExpression()) return evaluateObject(path, context);
  if (path.isArrayExpression()) {
    return { is: 'list', items: evaluateList(path.get('elements') as NodePath[], context) };
  }
  if (path.isCallExpression()) return evaluateCall(path, context);
  if (path.isFunction()) return { is: 'code', path };
  if (path.isClass()) {
    const parent = path.node.superClass ? () => part('superClass') : undefined;
    return withWritten({ is: 'code', path, parent }, staticsOf(path), context);
  }
  if (path.isConditionalExpression()) {
    // Such tests keep propTypes out of production, or guard against a missing global.
    const isGuard = /(?<!!)={2,3}\s*["'](?:production|undefined)/.test(
      path.get('test').getSource(),
    );
    return part(isGuard ? 'alternate' : 'consequent');
  }
  if (path.isLogicalExpression()) return part(path.node.operator === '&&' ? 'right' : 'left');
  if (path.isAssignmentExpression()) return part('right');
  if (TRANSPARENT.test(path.node.type)) return part('expression');
  return evaluatePrimitive(path, context);
}

function evaluatePrimitive(path: NodePath, context: Evaluation): Known {
  if (path.isNullLiteral()) return { is: 'primitive', value: null };
  if (path.isTemplateLiteral()) {
    const slots = path.get('expressions').map((slot) => keyFrom(evaluate(slot, context)));
    if (slots.includes(undefined)) return UNKNOWN;
    const texts = path.node.quasis.map(
      ({ value }, index) => `${value.cooked}${slots[index] ?? ''}`,
    );
    return { is: 'primitive', value: texts.join('') };
  }
  if (!path.isLiteral() && !path.isUnaryExpression() && !path.isBinaryExpression()) return UNKNOWN;
  const { confident, value } = path.evaluate() as { confident: boolean; value: unknown };
  const survivesJson = ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);
  return confident && survivesJson ? { is: 'primitive', value: value as string } : UNKNOWN;
}

export function evaluateList(items: NodePath[], context: Evaluation): Known[] {
  return items.flatMap((item) => {
    if (!item.node) return [];
    if (!item.isSpreadElement()) return [evaluate(item, context)];
    const spread = evaluate(item.get('argument'), context);
    return spread.is === 'list' ? spread.items : [UNKNOWN];
  });
}

function evaluateObject(path: NodePath<t.ObjectExpression>, context: Evaluation): Known {
  const object: KnownObject = { is: 'object', entries: new Map(), unread: [] };
  for (const property of path.get('properties')) {
    if (property.isSpreadElement()) {
      const source = property.get('argument');
      spreadInto(object, evaluate(source, context), source.getSource());
    } else if (property.isObjectMember()) {
      const keyPath = property.get('key') as NodePath;
      const key = keyOf(keyPath, property.node.computed, context);
      const value = property.isObjectProperty() ? (property.get('value') as NodePath) : property;
      if (key === undefined) object.unread.push(`[${keyPath.getSource()}]`);
      else object.entries.set(key, entryOf(value, context));
    }
  }
  return object;
}
