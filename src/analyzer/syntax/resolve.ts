import * as ast from 'typescript/ast';
import type { Node, SourceFile } from 'typescript/ast';
import { memoize } from '../compiler/memoize.ts';
import { isLibraryFile } from '../compiler/paths.ts';
import { lookupsOf, type Scope } from '../compiler/scope.ts';
import { attachedMember, withoutAssign } from './attached.ts';
import { tableOf, type Imported } from './module-table.ts';
import { packageSource } from './package-source.ts';
import { resolvedImports } from './resolved-imports.ts';

/** Something imported from a package; `names` is the export and the members read from it. */
export interface External {
  specifier: ast.StringLiteral;
  names: string[];
}

/** Where a name leads: a declaration or expression in source, or a package. */
export type Target = Node | External;

export const isExternal = (target: Target | Imported): target is External => 'names' in target;
export const nodeOf = (target: Target | undefined): Node | undefined =>
  target && !isExternal(target) ? target : undefined;

// Names are followed by syntax: it saves a compiler call each, and works in packages' JavaScript.
const MAX_HOPS = 24;

const fileBehind = memoize((scope, specifier: ast.StringLiteral): SourceFile | undefined => {
  const importer = specifier.getSourceFile().fileName;
  if (isLibraryFile(importer)) {
    return specifier.text.startsWith('.') ? packageSource(scope, specifier) : undefined;
  }
  const file = resolvedImports(scope, [specifier.getSourceFile()])[0]!.get(specifier);
  return file && !isLibraryFile(file) ? scope.program.getSourceFile(file) : undefined;
});

export function sourceOf(scope: Scope, specifier: ast.StringLiteral): SourceFile | undefined {
  const file = fileBehind(scope, specifier);
  if (file && !isLibraryFile(file.fileName)) lookupsOf(scope).consulted.add(file.fileName);
  return file;
}

function followImport(
  scope: Scope,
  { specifier, name }: Imported,
  hops: number,
): Target | undefined {
  const file = sourceOf(scope, specifier);
  if (file) return name === '*' ? file : resolveExport(scope, file, name, hops + 1);
  return specifier.text.startsWith('.')
    ? undefined
    : { specifier, names: name === '*' ? [] : [name] };
}

/** For each name that a file exports, the file that names it, which `export *` hides. */
const exportersOf = memoize((scope, file: SourceFile): Map<string, SourceFile> => {
  const exporters = new Map<string, SourceFile>();
  const files = new Set([file]);
  for (const current of files) {
    const { exports, starExports } = tableOf(current);
    for (const name of exports.keys()) {
      if (name !== 'default' && !exporters.has(name)) exporters.set(name, current);
    }
    for (const specifier of starExports) files.add(sourceOf(scope, specifier) ?? file);
  }
  return exporters;
});

export function resolveExport(
  scope: Scope,
  file: SourceFile,
  name: string,
  hops = 0,
): Target | undefined {
  if (hops > MAX_HOPS) return undefined;
  const { exports, starExports } = tableOf(file);
  const entry = exports.get(name);
  if (entry === undefined) {
    const exporter = exportersOf(scope, file).get(name);
    if (exporter) return resolveExport(scope, exporter, name, hops + 1);
    const specifier = starExports.find(
      (star) => !star.text.startsWith('.') && !sourceOf(scope, star),
    );
    return specifier && { specifier, names: [name] };
  }
  if (typeof entry === 'string') return resolveName(scope, file, entry, hops);
  return 'kind' in entry ? resolve(scope, entry, hops + 1) : followImport(scope, entry, hops);
}

const isTypeOnly = (node: Node): boolean =>
  ast.isInterfaceDeclaration(node) ||
  ast.isTypeAliasDeclaration(node) ||
  ast.isModuleDeclaration(node);

export function resolveName(
  scope: Scope,
  file: SourceFile,
  name: string,
  hops = 0,
): Target | undefined {
  const { locals, imports } = tableOf(file);
  const imported = imports.get(name);
  const local = locals.get(name);
  // Beside a local value of its name, an import can only be a type.
  if (imported && (!local || isTypeOnly(local))) return followImport(scope, imported, hops);
  if (!local || !ast.isVariableDeclaration(local) || !local.initializer) return local;
  const value = withoutAssign(local.initializer);
  const isAlias = ast.isIdentifier(value) || ast.isPropertyAccessExpression(value);
  return (isAlias && resolve(scope, value, hops + 1)) || local;
}

/** Follows top-level names and members to their definition. Any other expression is its own. */
export function resolve(scope: Scope, expression: Node, hops = 0): Target | undefined {
  if (hops > MAX_HOPS) return undefined;
  const node = withoutAssign(expression);
  if (ast.isIdentifier(node)) return resolveName(scope, node.getSourceFile(), node.text, hops);
  if (!ast.isPropertyAccessExpression(node)) return node;
  const attached = attachedMember(node.expression, node.name.text);
  if (attached) return resolve(scope, attached, hops + 1);
  const owner = resolve(scope, node.expression, hops + 1);
  return owner && resolveMember(scope, owner, node.name.text, hops + 1);
}

export function resolveMember(
  scope: Scope,
  owner: Target,
  name: string,
  hops = 0,
): Target | undefined {
  if (isExternal(owner)) return { ...owner, names: [...owner.names, name] };
  if (ast.isSourceFile(owner)) return resolveExport(scope, owner, name, hops);
  const member = attachedMember(owner, name);
  return member && resolve(scope, member, hops);
}

/** The source of something imported from a package, where that package ships ES modules. */
export function enterPackage(scope: Scope, { specifier, names }: External): Target | undefined {
  let target: Target | undefined = packageSource(scope, specifier);
  for (const name of names) target &&= resolveMember(scope, target, name);
  return target;
}

/** The module that `import('x')` loads. */
export function moduleLoadedBy(scope: Scope, node: Node): Target | undefined {
  if (!ast.isCallExpression(node) || node.expression.kind !== ast.SyntaxKind.ImportKeyword)
    return undefined;
  const [specifier] = node.arguments;
  return specifier && ast.isStringLiteral(specifier)
    ? followImport(scope, { specifier, name: '*' }, 0)
    : undefined;
}
