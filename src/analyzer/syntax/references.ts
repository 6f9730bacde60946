import type { Node, SourceFile } from 'typescript/ast';
import { relativeTo } from '../../model/support/paths.ts';
import type { Reference } from '../../model/value.ts';
import { memoize } from '../compiler/memoize.ts';
import { isLibraryFile } from '../compiler/paths.ts';
import { lookupsOf, type Scope } from '../compiler/scope.ts';
import { tableOf } from './module-table.ts';
import { resolveExport, type External } from './resolve.ts';

/** How a test can import a definition from its own file, if that file exports it. */
export const referenceTo = memoize((scope, definition: Node): Reference | undefined => {
  const file = definition.getSourceFile();
  if (isLibraryFile(file.fileName) || file.isDeclarationFile) return undefined;
  const names = [...tableOf(file).exports.keys()].filter(
    (name) => resolveExport(scope, file, name) === definition,
  );
  const name = names.find((candidate) => candidate !== 'default') ?? names[0];
  if (name === undefined) return undefined;
  lookupsOf(scope).consulted.add(file.fileName);
  return fileReference(scope, file, name);
});

export const fileReference = (scope: Scope, file: SourceFile, name: string): Reference => ({
  kind: 'import',
  from: `./${relativeTo(scope.root, file.fileName)}`,
  name,
});

export function packageReference({
  specifier,
  names: [name = 'default', ...members],
}: External): Reference {
  return { kind: 'import', from: specifier.text, name, ...(members.length > 0 && { members }) };
}
