import path from 'node:path';
import type { NodePath } from 'react-docgen';
import type { Shape } from '../../model/shape.ts';
import { BUILT_INS } from '../../model/value.ts';
import { DOM_TAGS } from '../types/dom-tags.ts';
import { writtenKey } from './assignments.ts';
import type { Known } from './known.ts';
import { fileOf } from './modules.ts';

const ANY: Shape = { kind: 'any' };
const GLOBALS = new Map<string, Shape>([
  ...BUILT_INS.map((name): [string, Shape] => [name, { kind: 'builtIn', name }]),
  ['Object', { kind: 'object', fields: [] }],
  ['Array', { kind: 'array', item: ANY }],
  ['Function', { kind: 'function', returns: ANY }],
  ['Promise', { kind: 'promise', value: ANY }],
  ['Map', { kind: 'map', key: { kind: 'string' }, value: ANY }],
  ['Set', { kind: 'set', item: ANY }],
]);
/** The shape of `PropTypes.instanceOf(type)`. */
export function instanceShape(type: Known, root: string): Shape {
  const names = type.is === 'global' ? [type.name] : type.names;
  const shape = type.is === 'global' ? globalShape(type.name) : madeShape(type, root);
  const reason = `${names?.[0] ?? 'its class'} is neither built in nor exported by the project`;
  return { ...(shape ?? { kind: 'opaque', reason }), names };
}

function globalShape(name: string): Shape | undefined {
  const element = /^(?:HTML(\w*)Element|Element|Node|EventTarget)$/.exec(name);
  if (!element) return GLOBALS.get(name);
  const word = element[1] || 'Div';
  return { kind: 'domNode', tag: DOM_TAGS[word] ?? word.toLowerCase() };
}

function madeShape(type: Known, root: string): Shape | undefined {
  if (type.is !== 'code') return undefined;
  const file = path.relative(root, fileOf(type.path)).split(path.sep);
  const name = exportNameOf(type.path);
  if (name === undefined || file.includes('node_modules')) return undefined;
  const constructor = type.path.isClass()
    ? type.path
        .get('body')
        .get('body')
        .find((member) => member.isClassMethod({ kind: 'constructor' }))
    : type.path;
  const parameters = (constructor?.get('params') ?? []) as NodePath[];
  return {
    kind: 'made',
    by: { kind: 'import', from: `./${file.join('/')}`, name },
    args: parameters
      .filter((parameter) => !parameter.isAssignmentPattern() && !parameter.isRestElement())
      .map(argumentShape),
    construct: true,
  };
}

/** A destructured parameter needs an object, or the constructor throws. */
function argumentShape(parameter: NodePath): Shape {
  if (!parameter.isObjectPattern()) return ANY;
  const fields = parameter.get('properties').flatMap((property) => {
    const name =
      property.isObjectProperty() && writtenKey(property.get('key'), property.node.computed);
    return name ? [{ name, shape: ANY, optional: false }] : [];
  });
  return { kind: 'object', fields };
}

function exportNameOf(definition: NodePath): string | undefined {
  const declaration = definition.key === 'init' ? definition.parentPath! : definition;
  if (declaration.parentPath?.isExportDefaultDeclaration()) return 'default';
  const [name] = Object.keys(declaration.getOuterBindingIdentifiers());
  const binding = name === undefined ? undefined : definition.hub.file.scope.getBinding(name);
  for (const reference of binding?.path === declaration ? binding.referencePaths : []) {
    const user = reference.parentPath;
    if (reference.isExportNamedDeclaration()) return name;
    if (user?.isExportDefaultDeclaration()) return 'default';
    if (user?.isExportSpecifier()) return writtenKey(user.get('exported'), false);
  }
  return undefined;
}
