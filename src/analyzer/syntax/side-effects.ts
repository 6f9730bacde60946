import { isBuiltin } from 'node:module';
import * as ast from 'typescript/ast';
import type { SourceFile } from 'typescript/ast';
import { memoize } from '../compiler/memoize.ts';
import { packageOf } from '../compiler/paths.ts';
import { lookupsOf, type Scope } from '../compiler/scope.ts';
import { contains, isCallTo, isFunctionNode, walk } from './nodes.ts';
import { sourceOf } from './resolve.ts';

/** Built into Node, but as often a browser's stand-in of the same name. */
const HARMLESS_BUILT_INS = ['assert', 'buffer', 'events', 'path', 'querystring', 'url', 'util'];

const SERVER_PACKAGES = new Set([
  '@prisma/client',
  'better-sqlite3',
  'drizzle-orm',
  'express',
  'firebase-admin',
  'fs-extra',
  'ioredis',
  'knex',
  'kysely',
  'lowdb',
  'mongodb',
  'mongoose',
  'mysql2',
  'pg',
  'postgres',
  'redis',
  'sequelize',
  'server-only',
  'typeorm',
]);

const isServerModule = (specifier: string): boolean =>
  SERVER_PACKAGES.has(packageOf(specifier)) ||
  (isBuiltin(specifier) && !HARMLESS_BUILT_INS.includes(specifier));

/** Whether loading the file starts the application. */
export function mountsApp(file: SourceFile): boolean {
  const mounts = (node: ast.Node): boolean =>
    isCallTo(node, /^(createRoot|hydrateRoot|registerRootComponent|registerComponent)$/) ||
    (isCallTo(node, /^(render|hydrate)$/) && /^(ReactDOM\.)?\w+$/i.test(node.expression.getText()));
  if (!/Root\w*\(|render\(|hydrate\(|registerComponent\(/.test(file.text)) return false;
  // Without exports, even a function in it can only be there to be called on load.
  if (!/^export\s/m.test(file.text)) return contains(file, mounts);
  let found = false;
  walk(file, (node) => {
    found ||= mounts(node);
    return !isFunctionNode(node) && !ast.isClassLikeDeclaration(node);
  });
  return found;
}

/** The file and the project's files that it loads. Undefined where one of them reaches a server. */
const loadedWith = memoize((scope, start: SourceFile): Set<SourceFile> | undefined => {
  const files = new Set([start]);
  for (const file of files) {
    lookupsOf(scope).consulted.add(file.fileName);
    for (const specifier of file.imports.filter(ast.isStringLiteral)) {
      const isLoaded =
        ast.isExportDeclaration(specifier.parent) || ast.isImportDeclaration(specifier.parent);
      if (!isLoaded || /^\w+ type\b/.test(specifier.parent.getText())) continue;
      const next = sourceOf(scope, specifier);
      if (next) files.add(next);
      else if (isServerModule(specifier.text)) return undefined;
    }
  }
  return files;
});

/** Whether a test may import the file: it starts no app, and reaches no database, disk or server. */
export const isSafeToLoad = (scope: Scope, file: SourceFile): boolean =>
  !file.fileName.includes('/.storybook/') &&
  !startsApp(scope, file) &&
  loadedWith(scope, file) !== undefined;

const startsApp = memoize((_scope, file: SourceFile): boolean => mountsApp(file));

/** Whether loading the file checks its environment, which a test lacks. */
const throwsOnLoad = memoize((_scope, file: SourceFile): boolean => {
  let found = false;
  walk(file, (node) => {
    if (!/\benv\b/.test(file.text)) return false;
    found ||= ast.isThrowStatement(node) || isCallTo(node, /^createEnv$/);
    return !isFunctionNode(node) && !ast.isClassLikeDeclaration(node);
  });
  return found;
});

/** Whether the file would load in a test as it is. */
export const canLoad = (scope: Scope, file: SourceFile): boolean =>
  isSafeToLoad(scope, file) &&
  ![...loadedWith(scope, file)!].some((other) => throwsOnLoad(scope, other));
