import * as ast from 'typescript/ast';
import type { Node, SourceFile } from 'typescript/ast';
import { answerOf, type DataSource } from '../../model/data.ts';
import { groupBy } from '../../model/support/group-by.ts';
import { callOf, importOf, keyOf } from '../../model/value.ts';
import { memoize } from '../compiler/memoize.ts';
import type { Scope } from '../compiler/scope.ts';
import { linksOf } from '../needs/links.ts';
import { implementationOf } from '../syntax/implementation.ts';
import { literalOf, nameOf } from '../syntax/nodes.ts';
import { referenceTo } from '../syntax/references.ts';
import { isExternal } from '../syntax/resolve.ts';
import { filesMentioning } from '../syntax/search.ts';
import { replacedModule } from './awaited.ts';

const MAX_DEFINITIONS = 200;

const isServerFile = ({ statements: [first] }: SourceFile): boolean =>
  first !== undefined &&
  ast.isExpressionStatement(first) &&
  literalOf(first.expression) === 'use server';

/** The project's definitions that a component mentions, directly or through others, the nearest first. */
export const definitionsBehind = memoize((scope, component: Node): Node[] => {
  const found = new Set([component]);
  for (const definition of found) {
    if (
      found.size > MAX_DEFINITIONS ||
      (definition !== component && isServerFile(definition.getSourceFile()))
    )
      continue;
    for (const { target } of linksOf(scope, definition).links)
      if (!isExternal(target) && !ast.isSourceFile(target)) found.add(target);
  }
  return [...found];
});

/** The functions of `'use server'` files that a component can reach, but for those that it reads as `data`. */
export function serverActionsOf(scope: Scope, component: Node, data: DataSource[]): DataSource[] {
  if (filesMentioning(scope, 'use server', isServerFile).length === 0) return [];
  const actions = definitionsBehind(scope, component).flatMap((definition): DataSource[] => {
    const reference =
      definition !== component &&
      isServerFile(definition.getSourceFile()) &&
      referenceTo(scope, definition);
    if (!reference || !implementationOf(scope, definition)) return [];
    const answer = callOf(answerOf('method'), importOf(reference.from, '*'), reference.name);
    if (data.some((source) => keyOf(source.answer) === keyOf(answer))) return [];
    return [
      {
        name: `${nameOf(definition) ?? 'default'}Action`.replace(/(Action){2}$/, '$1'),
        answer,
        states: [],
        module: replacedModule(scope, definition, reference.from, [reference.name]),
      },
    ];
  });
  return groupBy(actions, ({ name }) => name).flatMap((same) =>
    same.map((action, at) => ({ ...action, name: action.name + (at || '') })),
  );
}
