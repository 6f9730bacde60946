import path from 'node:path';
import type { Node, SourceFile } from 'typescript/ast';
import type { Scope } from '../compiler/scope.ts';
import { layersOf } from '../syntax/implementation.ts';
import { isCapitalized, nameOf } from '../syntax/nodes.ts';

export function localNameOf(scope: Scope, definition: Node): string | undefined {
  return [definition, ...layersOf(scope, definition)]
    .map(nameOf)
    .find((name) => name !== undefined);
}

export function defaultNameOf(
  scope: Scope,
  file: SourceFile,
  definition: Node | undefined,
): string {
  const local = definition && localNameOf(scope, definition);
  const { dir, name } = path.parse(file.fileName);
  const words =
    (local ?? (name === 'index' ? path.basename(dir) : name)).match(/[\p{L}\p{N}]+/gu) ?? [];
  if (local && isCapitalized(local)) return local;
  const joined = words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');
  return isCapitalized(joined) ? joined : `Component${joined}`;
}
