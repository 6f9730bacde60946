import fs from 'node:fs';
import path from 'node:path';
import * as ast from 'typescript/ast';
import { findUp, isFile } from '../../model/support/paths.ts';
import { ancestorsOf, nameOf } from '../syntax/nodes.ts';
import { resolvedImports } from '../syntax/resolved-imports.ts';
import { compilerPath, isLibraryFile, packageOf } from './paths.ts';
import type { Scope } from './scope.ts';

/** One import or re-export of a project file. */
export interface ImportLink {
  file: string;
  /** Each name that it takes, and the name that it gives it. Absent where it takes them all. */
  names?: [taken: string, given: string][];
  /** `export * from` */
  isStar: boolean;
  /** A page that a route table loads, whose types reach no component. */
  isLazyRoute: boolean;
}

export interface FileImports {
  links: ImportLink[];
  /** The file holds nothing but re-exports. */
  isBarrel: boolean;
  /** Where the target of an import that leads nowhere yet would appear. */
  awaited: string[];
}

const ENDINGS = ['', '.ts', '.tsx', '.d.ts', '.js', '.jsx'];

function placesOf(specifier: string, importer: string): string[] {
  if (specifier.startsWith('.')) {
    const target = path.resolve(path.dirname(importer), specifier);
    const isAsset = isFile(target);
    return isAsset ? [] : ENDINGS.map((ending) => target.replace(/\.jsx?$/, '') + ending);
  }
  // A workspace's package that is not built yet: a folder's stamp changes as files appear in it.
  const link = findUp(path.dirname(importer), `node_modules/${packageOf(specifier)}`);
  const folder = link && compilerPath(fs.realpathSync(link));
  if (!folder || isLibraryFile(folder) || !fs.statSync(folder).isDirectory()) return [];
  return [folder, ...fs.readdirSync(folder).map((name) => `${folder}/${name}`)];
}

function namesIn(statement: ast.Node): ImportLink['names'] {
  const clause = ast.isImportDeclaration(statement) ? statement.importClause : undefined;
  const list = ast.isExportDeclaration(statement) ? statement.exportClause : clause?.namedBindings;
  if (clause?.name || !list || !(ast.isNamedImports(list) || ast.isNamedExports(list)))
    return undefined;
  return [...list.elements].map(({ propertyName, name }) => [
    (propertyName ?? name).text,
    name.text,
  ]);
}

const isLazyRoute = (node: ast.Node): boolean =>
  ast.isCallExpression(node) &&
  [...ancestorsOf(node)].some(
    (outer) => ast.isObjectLiteralExpression(outer.parent ?? outer) && nameOf(outer) === 'lazy',
  );

const isDirective = (statement: ast.Node): boolean =>
  ast.isExpressionStatement(statement) && ast.isStringLiteral(statement.expression);

export function importsOf(scope: Scope, file: string): FileImports {
  const source = scope.program.getSourceFile(file);
  const resolved = source ? [...resolvedImports(scope, [source])[0]!] : [];
  const specifiers = resolved.map(([specifier]) => specifier);
  const targets = resolved.map(([, target]) => target);
  const links = specifiers.flatMap(({ parent }, at): ImportLink[] => {
    const target = targets[at];
    if (!target || isLibraryFile(target)) return [];
    const isStar = ast.isExportDeclaration(parent) && !parent.exportClause;
    return [{ file: target, names: namesIn(parent), isStar, isLazyRoute: isLazyRoute(parent) }];
  });
  return {
    links,
    isBarrel: [...(source?.statements ?? [])].every(
      (statement) =>
        isDirective(statement) ||
        (ast.isExportDeclaration(statement) && statement.moduleSpecifier !== undefined),
    ),
    awaited: specifiers.flatMap(({ text }, at) => (targets[at] ? [] : placesOf(text, file))),
  };
}
