import type { babelTypes as t, FileState, NodePath } from 'react-docgen';
import { writtenKey, writtenTo } from './assignments.ts';
import { evaluate, withWritten, type Evaluation } from './evaluate.ts';
import { UNKNOWN, type Known } from './known.ts';
import { memberOf } from './members.ts';
import { evaluateBinding } from './variables.ts';

const LIBRARIES = new Map<string, Known>([
  ['prop-types', { is: 'global', name: 'PropTypes' }],
  ['react', { is: 'global', name: 'React' }],
]);

/** The value that an import specifier binds. */
export function evaluateImport(specifier: NodePath, context: Evaluation): Known {
  const declaration = specifier.parentPath as NodePath<t.ImportDeclaration>;
  const source = declaration.node.source.value;
  const exported = (name: string): Known => {
    const library = LIBRARIES.get(source);
    if (library)
      return name === 'PropTypes' ? LIBRARIES.get('prop-types')! : memberOf(library, name);
    const definition = context.modules.findExport(declaration, name);
    if (definition) return evaluateExport(definition, context);
    const whole = evaluateRequire(source, declaration, context);
    const member = memberOf(whole, name);
    return name === 'default' && member.is === 'member' ? whole : member;
  };
  if (specifier.isImportNamespaceSpecifier()) {
    return LIBRARIES.get(source) ?? { is: 'module', exported };
  }
  return exported(
    specifier.isImportSpecifier() ? writtenKey(specifier.get('imported'), false)! : 'default',
  );
}

/** Goes by the variable where there is one, since statics are assigned to that. */
function evaluateExport(definition: NodePath, context: Evaluation): Known {
  const declaration = definition.key === 'init' ? definition.parentPath! : definition;
  const { id } = declaration.node as { id?: t.Node | null };
  const binding = id?.type === 'Identifier' && definition.hub.file.scope.getBinding(id.name);
  return binding ? evaluateBinding(binding, context) : evaluate(definition, context);
}

/** What a CommonJS module exports. `from` is any node of the file that asks for it. */
export function evaluateRequire(source: string, from: NodePath, context: Evaluation): Known {
  const library = LIBRARIES.get(source);
  if (library) return library;
  const file = context.modules.load(source, from);
  if (!file) return UNKNOWN;
  const empty: Known = { is: 'object', entries: new Map(), unread: [] };
  const module = withWritten(empty, writtenTo(assignmentRoots(file, 'module')), context);
  const exports = memberOf(module, 'exports');
  const written = writtenTo(assignmentRoots(file, 'exports'));
  if (exports.is !== 'member') return withWritten(exports, written, context);
  const filled = withWritten({ ...empty, assigned: exports.assigned }, written, context);
  return filled.assigned ? filled : UNKNOWN;
}

/** Each `name` that starts the left side of a top-level assignment. */
function assignmentRoots(file: FileState, name: string): NodePath[] {
  const rootOf = (path: NodePath): NodePath =>
    path.isMemberExpression() ? rootOf(path.get('object')) : path;
  return file.path
    .get('body')
    .flatMap((statement) => (statement.isExpressionStatement() ? statement.get('expression') : []))
    .flatMap((path) => (path.isAssignmentExpression() ? rootOf(path.get('left')) : []))
    .filter((root) => root.isIdentifier({ name }) && root.key === 'object');
}
