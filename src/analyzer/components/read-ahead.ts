import type { SourceFile } from 'typescript/ast';
import { typesOfExports } from './exports.ts';
import { findComponents } from './find-components.ts';
import { firstParameterTypes } from './signature.ts';
import { resolvedImports } from '../syntax/resolved-imports.ts';
import { syntaxErrorsOf } from '../syntax/syntax-errors.ts';
import { fetchForms, fetchTables } from '../types/fetch-ahead.ts';
import { readMembersOfMany } from '../types/read-members.ts';
import { listProps, variantsOf } from '../types/read-props.ts';
import { readUsage } from '../usage/read-usage.ts';
import { isLibraryFile } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';

/** Takes the first steps of reading for many files together, so that they share round trips. */
export function readAhead(scope: Scope, sources: SourceFile[]): void {
  const errors = syntaxErrorsOf(scope, sources);
  const files = sources.filter((_, at) => !errors[at]);
  const imported = resolvedImports(scope, files)
    .flatMap((targets) => [...targets.values()])
    .flatMap((file) => (file && !isLibraryFile(file) && scope.program.getSourceFile(file)) || []);
  resolvedImports(scope, imported);

  const exported = typesOfExports(scope, files).flatMap((types) => [...types.values()]);
  fetchForms(scope, exported);
  fetchTables(scope, exported);
  const calls = exported.flatMap((type) => (type.isObjectType() ? type.getCallSignatures() : []));
  const parameters = firstParameterTypes(
    scope,
    calls.filter((call) => call.parameters.length > 0),
  );
  fetchForms(scope, parameters);
  fetchTables(scope, parameters);

  const wanted = files
    .flatMap((file) => findComponents(scope, file).found)
    .flatMap(({ definition, signature: { props } }) => {
      const hints = (definition && readUsage(scope, definition)?.hints) ?? {};
      return (props ? variantsOf(scope, props) : []).map((type) => ({
        type,
        names: listProps(scope, type, hints).listed,
      }));
    });
  fetchForms(
    scope,
    readMembersOfMany(scope, wanted)
      .flat()
      .map(({ type }) => type),
  );
}
