import {
  isStringLiteralLikeNode,
  type SourceFile,
  type StringLiteralLikeNode,
} from 'typescript/ast';
import { memoizeMany } from '../memoize.ts';

/** For each of a program's files, the file behind each of its imports. */
export const resolvedImports = memoizeMany(
  ({ api, program }, sources: SourceFile[]): Map<StringLiteralLikeNode, string | undefined>[] => {
    const lists = sources.map((source) => source.imports.filter(isStringLiteralLikeNode));
    const modules = api.batch(
      ...lists.flatMap((specifiers, at) =>
        specifiers.map((specifier) =>
          program.getResolvedModuleFromModuleSpecifier.gen(specifier, sources[at]!.fileName),
        ),
      ),
    );
    let next = 0;
    return lists.map(
      (specifiers) =>
        new Map(specifiers.map((specifier) => [specifier, modules[next++]?.resolvedFileName])),
    );
  },
);
