import path from 'node:path';
import type { Node } from 'typescript/ast';
import type { Need } from '../../model/component.ts';
import { isProjectFile } from '../../model/value.ts';
import { compilerPath } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import { nodeOf, resolveExport } from '../syntax/resolve.ts';

/** The project's providers among the needs, each with its source. */
export const ownProviders = (scope: Scope, needs: Need[]): [Need, Node][] =>
  needs.flatMap((need): [Need, Node][] => {
    const { type } = need;
    if (
      typeof type === 'string' ||
      !isProjectFile(type) ||
      type.members ||
      !/Providers?$/.test(type.name)
    )
      return [];
    const file = scope.program.getSourceFile(compilerPath(path.resolve(scope.root, type.from)));
    const definition = file && nodeOf(resolveExport(scope, file, type.name));
    return definition ? [[need, definition]] : [];
  });
