import type { SourceFile } from 'typescript/ast';
import type { FileAnalysis } from '../../model/component.ts';
import { memoizeMany } from '../compiler/memoize.ts';

/** The first of each file. Type annotations in JavaScript are let through, as they may be Flow. */
export const syntaxErrorsOf = memoizeMany(
  ({ api, program }, sources: SourceFile[]): FileAnalysis['error'][] =>
    api
      .batch(...sources.map(({ fileName }) => program.getSyntacticDiagnostics.gen(fileName)))
      .map((diagnostics, at) => {
        const error = diagnostics.find(({ code }) => code < 8000 || code >= 9000);
        if (!error) return undefined;
        const { line } = sources[at]!.getLineAndCharacterOfPosition(error.pos);
        return { line: line + 1, message: error.text };
      }),
);
