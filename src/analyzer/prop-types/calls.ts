import type { babelTypes as t, NodePath } from 'react-docgen';
import { returnedBy } from './assignments.ts';
import { evaluate, evaluateList, type Evaluation } from './evaluate.ts';
import { evaluateRequire } from './imports.ts';
import { calledName, keyFrom, UNKNOWN, withAssigned } from './known.ts';
import type { Known, KnownObject } from './known.ts';
import { asObject, keepKeys, spreadInto } from './members.ts';

const itemsOf = (known: Known): Known[] => (known.is === 'list' ? known.items : [known]);

/** Follows the calls that build lists and objects. Any other stays a call, for its reader to judge. */
export function evaluateCall(path: NodePath<t.CallExpression>, context: Evaluation): Known {
  const callee = evaluate(path.get('callee'), context);
  const args = evaluateList(path.get('arguments'), context);
  const result =
    callee.is === 'member' && callee.of.is === 'list'
      ? listMethod(callee.of.items, callee.key, args, context)
      : (wellKnown(calledName(callee), args, path, context) ?? follow(callee, args, context));
  return result ?? { is: 'call', callee, args };
}

function listMethod(items: Known[], name: string, args: Known[], context: Evaluation): Known {
  switch (name) {
    case 'concat':
      return { is: 'list', items: [...items, ...args.flatMap(itemsOf)] };
    case 'map':
      return {
        is: 'list',
        items: items.map((item) => follow(args[0] ?? UNKNOWN, [item], context) ?? UNKNOWN),
      };
    case 'sort':
    case 'reverse':
      return { is: 'list', items };
    default:
      return UNKNOWN;
  }
}

/** Functions of `Object`, lodash and Babel's output, by their usual names. */
function wellKnown(
  name: string | undefined,
  args: Known[],
  path: NodePath<t.CallExpression>,
  context: Evaluation,
): Known | undefined {
  const [first = UNKNOWN, ...rest] = args;
  switch (name?.replace(/^_+/, '')) {
    case 'require':
      return evaluateRequire(keyFrom(first) ?? '', path, context);
    case 'freeze':
    case 'createClass':
    case 'createReactClass':
      return first;
    case 'keys':
      return listOf(first, ([key]) => ({ is: 'primitive', value: key }));
    case 'values':
      return listOf(first, ([, entry]) => entry.get());
    case 'omit':
    case 'pick': {
      const keys = rest.flatMap(itemsOf).map(keyFrom);
      const object = keys.includes(undefined) ? undefined : asObject(first);
      return object && keepKeys(object, (key) => keys.includes(key) === name!.endsWith('pick'));
    }
    case 'assign':
    case 'extends':
    case 'objectSpread':
      return merge(first, rest, path.getSource());
    default:
      return undefined;
  }
}

function listOf(
  source: Known,
  itemOf: (entry: [string, { get: () => Known }]) => Known,
): Known | undefined {
  const object = asObject(source);
  if (!object) return undefined;
  const items = [...object.entries].map(itemOf);
  return { is: 'list', items: [...items, ...object.unread.map(() => UNKNOWN)] };
}

function merge(target: Known, sources: Known[], sourceText: string): Known {
  const isComponent = target.is === 'code' || target.is === 'call';
  const merged: KnownObject = { is: 'object', entries: new Map(), unread: [] };
  for (const source of isComponent ? sources : [target, ...sources]) {
    spreadInto(merged, source, sourceText.replace(/\s+/g, ' ').slice(0, 60));
  }
  const statics = [...merged.entries].map(([key, entry]) => ({ keys: [key], ...entry }));
  return isComponent ? withAssigned(target, statics) : merged;
}

/** The result of a helper such as `(item) => PropTypes.arrayOf(item)`. */
function follow(callee: Known, args: Known[], context: Evaluation): Known | undefined {
  if (callee.is !== 'code') return undefined;
  const returned = returnedBy(callee.path);
  if (!returned) return undefined;
  const parameters = new Map(context.parameters);
  (callee.path.get('params') as NodePath[]).forEach((parameter, index) => {
    const binding = parameter.isIdentifier() && callee.path.scope.getBinding(parameter.node.name);
    if (binding) parameters.set(binding, args[index] ?? UNKNOWN);
  });
  const result = evaluate(returned, { ...context, parameters });
  // A returned function hides what it wraps, so the call itself tells more.
  return result.is === 'code' || result.is === 'unknown' ? undefined : result;
}
