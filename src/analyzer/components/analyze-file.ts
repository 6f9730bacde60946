import type { SourceFile } from 'typescript/ast';
import type { CompilerOptions } from 'typescript/sync';
import type { Dialect, FileAnalysis } from '../../model/component.ts';
import { relativeTo } from '../../model/support/paths.ts';
import { dialectOf } from '../compiler/dialect.ts';
import type { Scope } from '../compiler/scope.ts';
import { tableOf } from '../syntax/module-table.ts';
import { syntaxErrorsOf } from '../syntax/syntax-errors.ts';
import { findComponents } from './find-components.ts';
import { readComponent } from './read-component.ts';

export function dialectOfSource(source: SourceFile, options: CompilerOptions): Dialect {
  const { imports } = tableOf(source);
  const react = imports.get('React');
  return dialectOf(options, {
    file: source.fileName,
    importsReact: react && (react.name === '*' ? 'namespace' : 'default'),
    specifiers: [...imports.values()].map(({ specifier }) => specifier.text),
  });
}

export function analyzeFile(
  scope: Scope,
  source: SourceFile,
  options: CompilerOptions,
): FileAnalysis {
  const [error] = syntaxErrorsOf(scope, [source]);
  const { found, leftOut } = error ? { found: [], leftOut: [] } : findComponents(scope, source);
  return {
    file: relativeTo(scope.root, source.fileName),
    components: found.map((component) => readComponent(scope, component)),
    leftOut,
    ...(error && { error }),
    dialect: dialectOfSource(source, options),
  };
}
