import path from 'node:path';
import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { DataSource } from '../../model/data.ts';
import type { Shape } from '../../model/shape.ts';
import { importOf } from '../../model/value.ts';
import { compilerPath } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import { nodeOf, resolveExport } from '../syntax/resolve.ts';
import { typeOfDefinition } from '../types/declarations.ts';
import type { SourceUse } from './find-data-reads.ts';
import { known, typeOfMember } from './data-read.ts';

/** A function's own type serves unless it is generic. Otherwise the data's does, if the project exports that. */
export function typeOfSource(scope: Scope, { found }: SourceUse, shape: Shape): DataSource['type'] {
  const definitionOf = (file: string, name: string): Node | undefined => {
    const source = scope.program.getSourceFile(compilerPath(path.resolve(scope.root, file)));
    return source && nodeOf(resolveExport(scope, source, name));
  };
  if (found.type) {
    const { from, name, members = [] } = found.type.of;
    const definition = definitionOf(from, name);
    const own = members.reduce(
      (owner, member) => typeOfMember(scope, owner, member),
      definition && known(typeOfDefinition(scope, definition)),
    );
    const signatures = own?.getCallSignatures() ?? [];
    const isExact = signatures.length === 1 && !signatures[0]!.typeParameters?.length;
    if (own && (isExact || !/^(query|awaited)$/.test(found.kind))) return found.type;
  }
  const [file, name] = (shape.kind === 'array' ? shape.item : shape).names?.[0]?.split('#') ?? [];
  const declaration =
    name === undefined
      ? undefined
      : (definitionOf(file!, name) as ast.InterfaceDeclaration | undefined);
  if (
    !declaration ||
    declaration.typeParameters?.length ||
    declaration.getSourceFile().isDeclarationFile
  )
    return undefined;
  return {
    of: importOf(`./${file}`, name!),
    isType: true,
    ...(shape.kind === 'array' && { isList: true }),
  };
}
