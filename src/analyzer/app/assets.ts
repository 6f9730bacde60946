import path from 'node:path';
import * as ast from 'typescript/ast';
import type { SourceFile } from 'typescript/ast';
import { isBelow, isFile, relativeTo } from '../../model/support/paths.ts';
import { filesBehind } from '../compiler/answer-inputs.ts';
import type { FileImports } from '../compiler/file-imports.ts';
import { memoize } from '../compiler/memoize.ts';
import { lookupsOf, type Scope } from '../compiler/scope.ts';
import { rootFiles } from './app-root.ts';

/** The file, from the project root, behind an import of something that is not code. */
function assetBehind(scope: Scope, importer: string, specifier: string): string | undefined {
  const request = specifier.replace(/\?.*/, '');
  const aliased = Object.entries(scope.program.getCompilerOptions().paths ?? {}).flatMap(
    ([alias, targets]) => {
      const start = alias.replace(/\*$/, '');
      return request.startsWith(start)
        ? targets.map((target) => target.replace('*', () => request.slice(start.length)))
        : [];
    },
  );
  const file = (
    request.startsWith('.') ? [path.resolve(path.dirname(importer), request)] : aliased
  ).find(isFile);
  return file && relativeTo(scope.root, file);
}

const specifiersOf = (file: SourceFile | undefined): string[] =>
  (file?.imports ?? []).filter(ast.isStringLiteral).map(({ text }) => text);

export function readReach(scope: Scope, source: SourceFile): string[] {
  const files = filesBehind(scope, [source.fileName], importsKnownIn(scope), {
    withLazyRoutes: true,
  });
  for (const file of files) lookupsOf(scope).consulted.add(file);
  const reached = files.filter(isFile).flatMap((file) => [
    relativeTo(scope.root, file),
    ...specifiersOf(scope.program.getSourceFile(file))
      .filter((specifier) => /\.(?![cm]?[jt]sx?$)\w+(\?.*)?$/.test(specifier))
      .flatMap((specifier) => assetBehind(scope, file, specifier) ?? []),
  ]);
  return [...new Set(reached)].sort();
}

const importsKnownIn = memoize((_scope, _key: void) => new Map<string, FileImports>());

const GLOBAL_STYLES = /(?<!\.module)\.(css|s[ac]ss|less|styl)(\?url)?$|^@fontsource/;

/** Of the layouts, only the outermost count, since the others' styles hold for some pages alone. */
export function readRootStyles(scope: Scope): string[] {
  const roots = rootFiles(scope).filter(({ fileName }) => !fileName.includes('/.storybook/'));
  const isNested = ({ fileName }: SourceFile): boolean =>
    /layout|template/.test(path.basename(fileName)) &&
    roots.some(
      (other) =>
        /layout/.test(path.basename(other.fileName)) &&
        isBelow(path.dirname(other.fileName), path.dirname(fileName)),
    );
  const sheets = roots
    .filter((file) => !isNested(file))
    .flatMap((file) =>
      specifiersOf(file)
        .filter((specifier) => GLOBAL_STYLES.test(specifier))
        .flatMap(
          (specifier) =>
            assetBehind(scope, file.fileName, specifier) ??
            (specifier.startsWith('.') ? [] : specifier.replace('?url', '')),
        ),
    );
  return [...new Set(sheets)];
}
