import type { NodePath } from 'react-docgen';
import { writtenTo, type Binding } from './assignments.ts';
import { evaluate, keyOf, withWritten, type Evaluation } from './evaluate.ts';
import { evaluateImport } from './imports.ts';
import { named, UNKNOWN, type Known } from './known.ts';
import { asObject, keepKeys, memberOf } from './members.ts';

/** A variable's value, with what the file stores on it. */
export function evaluateBinding(binding: Binding, context: Evaluation): Known {
  const argument = context.parameters.get(binding);
  if (argument) return argument;
  const value = named(declaredValue(binding, context), binding.identifier.name);
  return withWritten(value, writtenTo(binding.referencePaths), context);
}

function declaredValue(
  { path, identifier, constantViolations }: Binding,
  context: Evaluation,
): Known {
  if (path.parentPath?.isImportDeclaration()) return evaluateImport(path, context);
  if (path.isFunction() || path.isClass()) return evaluate(path, context);
  if (!path.isVariableDeclarator()) return UNKNOWN;
  const source = path.node.init
    ? (path.get('init') as NodePath)
    : constantViolations.find((change) => change.isAssignmentExpression({ operator: '=' }));
  if (!source) return UNKNOWN;
  return (
    destructure(path.get('id'), evaluate(source, context), identifier.name, context) ?? UNKNOWN
  );
}

/** The part of `value` that a pattern gives to the variable `name`. */
function destructure(
  pattern: NodePath,
  value: Known,
  name: string,
  context: Evaluation,
): Known | undefined {
  if (pattern.isIdentifier({ name })) return value;
  if (!pattern.isObjectPattern()) return undefined;
  const taken: string[] = [];
  for (const property of pattern.get('properties')) {
    const binds = Object.hasOwn(property.getBindingIdentifiers(), name);
    if (property.isObjectProperty()) {
      const key = keyOf(property.get('key'), property.node.computed, context) ?? '';
      if (binds) return destructure(property.get('value'), memberOf(value, key), name, context);
      taken.push(key);
    } else if (binds) {
      const object = asObject(value);
      return object && keepKeys(object, (key) => !taken.includes(key));
    }
  }
  return undefined;
}
