import {
  isStringLiteralLikeNode,
  type SourceFile,
  type StringLiteralLikeNode,
} from 'typescript/ast';
import { memoize } from '../scope.ts';

/** The file behind each import of a program's file, fetched in one round trip. */
export const resolvedImports = memoize(
  ({ api, program }, source: SourceFile): Map<StringLiteralLikeNode, string | undefined> => {
    const specifiers = source.imports.filter(isStringLiteralLikeNode);
    const modules = api.batch(
      ...specifiers.map((at) =>
        program.getResolvedModuleFromModuleSpecifier.gen(at, source.fileName),
      ),
    );
    return new Map(
      specifiers.map((specifier, index) => [specifier, modules[index]?.resolvedFileName]),
    );
  },
);
