import fs from 'node:fs';
import type { Node, SourceFile } from 'typescript/ast';
import { holdsWord, nameWord } from '../../model/support/search-words.ts';
import type { Reference } from '../../model/value.ts';
import { memoize } from '../compiler/memoize.ts';
import { lookupsOf, type Scope } from '../compiler/scope.ts';
import { attachedNames } from './attached.ts';
import { tableOf } from './module-table.ts';
import { fileOf, isCapitalized } from './nodes.ts';
import { packageReference, referenceTo } from './references.ts';
import { isExternal, nodeOf, resolveExport, resolveMember, resolveName } from './resolve.ts';

export interface ProjectExport {
  definition: Node;
  reference: Reference;
}

const textsOf = memoize((scope, _key: undefined): [string, string][] =>
  // Without its zero bytes, UTF-16 is searched like any other text.
  scope.sources.map((file) => [file, fs.readFileSync(file, 'latin1').replaceAll('\0', '')]),
);

const filesHolding = memoize((scope, word: string): SourceFile[] => {
  lookupsOf(scope).searched.add(word);
  const bytes = Buffer.from(word).toString('latin1');
  return textsOf(scope, undefined)
    .filter(([, text]) => holdsWord(text, bytes))
    .flatMap(([file]) => scope.program.getSourceFile(file) ?? []);
});

/** The project's source files that hold `word`, by path. */
export function filesMentioning(
  scope: Scope,
  word: string,
  isWanted: (file: SourceFile) => boolean = () => true,
): SourceFile[] {
  const files = filesHolding(scope, word).filter(isWanted);
  for (const { fileName } of files) lookupsOf(scope).consulted.add(fileName);
  return files;
}

/** The project's source files with one of these names, in any folder and with any extension. */
export function filesNamed(scope: Scope, names: string[]): SourceFile[] {
  const words = names.map(nameWord);
  for (const word of words) lookupsOf(scope).searched.add(word);
  return scope.sources
    .filter((file) => words.includes(nameWord(file)))
    .flatMap((file) => scope.program.getSourceFile(file) ?? []);
}

/** What `file` itself defines and exports. */
export const exportsDefinedIn = memoize((scope, file: SourceFile): ProjectExport[] => {
  const definitions = [...tableOf(file).exports]
    .filter(([, entry]) => typeof entry === 'string' || 'kind' in entry)
    .flatMap(([name]) => nodeOf(resolveExport(scope, file, name)) ?? []);
  return [...new Set(definitions)].flatMap((definition) => {
    const reference = fileOf(definition) === file.fileName && referenceTo(scope, definition);
    return reference ? [{ definition, reference }] : [];
  });
});

/** The components that `file` exports only as members, as in `export const Tabs = { Root, List }`. */
export const partsDefinedIn = memoize((scope, file: SourceFile): ProjectExport[] =>
  exportsDefinedIn(scope, file).flatMap(({ definition: owner, reference }) =>
    attachedNames(owner)
      .filter(isCapitalized)
      .flatMap((name) => {
        const definition = nodeOf(resolveMember(scope, owner, name));
        return definition && fileOf(definition) === file.fileName && !referenceTo(scope, definition)
          ? { definition, reference: { ...reference, members: [name] } }
          : [];
      }),
  ),
);

/** The project's exports whose own text holds `word`. */
export const exportsMentioning = (scope: Scope, word: string): ProjectExport[] =>
  filesMentioning(scope, word)
    .flatMap((file) => exportsDefinedIn(scope, file))
    .filter(({ definition }) => definition.getText().includes(word));

/** A package's export as the project already imports it, which shows that a test can do the same. */
export function existingImport(scope: Scope, name: string): Reference | undefined {
  for (const file of filesMentioning(scope, name)) {
    const target = tableOf(file).imports.has(name) ? resolveName(scope, file, name) : undefined;
    if (target && isExternal(target) && target.names.length === 1) return packageReference(target);
  }
  return undefined;
}
