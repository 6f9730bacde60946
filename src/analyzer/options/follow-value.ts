import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { isLibraryFile } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import { isCallTo, textOf, unwrap } from '../syntax/nodes.ts';
import { isExternal, nodeOf, resolve, resolveExport, resolveMember } from '../syntax/resolve.ts';
import type { Target } from '../syntax/resolve.ts';

const MAX_HOPS = 24;

/**
 * Like `resolve`, but also through the inner scopes, `require` and `import()` of a test file.
 * Undefined where only running the test can tell, as for the variable of a loop.
 */
export function followValue(scope: Scope, expression: Node, hops = 0): Target | undefined {
  const node = unwrap(expression);
  const follow = (next: Node): Target | undefined =>
    hops > MAX_HOPS ? undefined : followValue(scope, next, hops + 1);
  if (ast.isElementAccessExpression(node) || ast.isConditionalExpression(node)) return undefined;
  if (ast.isPropertyAccessExpression(node)) {
    const owner = follow(node.expression);
    const member = owner && resolveMember(scope, owner, node.name.text);
    const isModule = owner && (isExternal(owner) || ast.isSourceFile(owner));
    return member ?? (owner && !isModule ? (resolve(scope, node) ?? node) : undefined);
  }
  if (isLoad(node)) return moduleOf(scope, node);
  if (!ast.isIdentifier(node)) return node;

  const declaration = declarationOf(scope, node);
  if (!declaration) return resolve(scope, node);
  if (ast.isParameterDeclaration(declaration)) return undefined;
  if (ast.isBindingElement(declaration)) {
    const { initializer } = declaration.parent.parent as { initializer?: Node };
    const owner = initializer && follow(initializer);
    const name = textOf(declaration.propertyName ?? declaration.name);
    return owner && name !== undefined ? resolveMember(scope, owner, name) : undefined;
  }
  if (!ast.isVariableDeclaration(declaration)) return declaration;
  const value = declaration.initializer && unwrap(declaration.initializer);
  if (!value) return undefined;
  const isAlias =
    ast.isIdentifier(value) ||
    ast.isPropertyAccessExpression(value) ||
    ast.isElementAccessExpression(value) ||
    ast.isConditionalExpression(value) ||
    isLoad(value);
  return isAlias ? follow(value) : declaration;
}

/** A component that a CommonJS module assigns to `module.exports` is what `require` gives. */
export function followComponent(scope: Scope, expression: Node): Target | undefined {
  const target = followValue(scope, expression);
  const module = nodeOf(target);
  return module && ast.isSourceFile(module) ? resolveExport(scope, module, 'default') : target;
}

/** Where this very file declares a name, imports aside. */
function declarationOf(scope: Scope, name: ast.Identifier): Node | undefined {
  const symbol = ast.isShorthandPropertyAssignment(name.parent)
    ? scope.checker.getShorthandAssignmentValueSymbol(name.parent)
    : scope.checker.getSymbolAtLocation(name);
  const declaration = (symbol?.valueDeclaration ?? symbol?.declarations[0])?.resolve();
  const isImport =
    declaration &&
    (ast.isImportSpecifier(declaration) ||
      ast.isImportClause(declaration) ||
      ast.isNamespaceImport(declaration));
  return !isImport && declaration?.getSourceFile() === name.getSourceFile()
    ? declaration
    : undefined;
}

const isLoad = (node: Node): boolean =>
  isCallTo(node, /^(require|requireActual|importActual)$/) ||
  (ast.isCallExpression(node) && node.expression.kind === ast.SyntaxKind.ImportKeyword);

function moduleOf(scope: Scope, load: Node): Target | undefined {
  const [specifier] = (load as ast.CallExpression).arguments;
  if (!specifier || !ast.isStringLiteral(specifier)) return undefined;
  const module = scope.checker.getSymbolAtLocation(specifier)?.declarations[0]?.resolve();
  const isProject = module && ast.isSourceFile(module) && !isLibraryFile(module.fileName);
  if (isProject) return module;
  return specifier.text.startsWith('.') ? undefined : { specifier, names: [] };
}
