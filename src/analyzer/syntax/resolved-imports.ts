import { isStringLiteralLikeNode } from 'typescript/ast';
import type { SourceFile, StringLiteralLikeNode } from 'typescript/ast';
import { all } from 'typescript/sync';
import { memoizeMany } from '../compiler/memoize.ts';

/** For each of a program's files, the file behind each of its imports. */
export const resolvedImports = memoizeMany(
  ({ api, program }, sources: SourceFile[]): Map<StringLiteralLikeNode, string | undefined>[] =>
    api.batch(
      ...sources.map(function* ({ imports, fileName }) {
        const specifiers = imports.filter(isStringLiteralLikeNode);
        const modules = yield* all(
          ...specifiers.map((specifier) =>
            program.getResolvedModuleFromModuleSpecifier.gen(specifier, fileName),
          ),
        );
        return new Map(
          specifiers.map((specifier, at) => [specifier, modules[at]?.resolvedFileName]),
        );
      }),
    ),
);
