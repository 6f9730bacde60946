import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { Need } from '../../model/component.ts';
import { memoize } from '../compiler/memoize.ts';
import type { Scope } from '../compiler/scope.ts';
import { ancestorsOf, isFunctionNode, walk } from '../syntax/nodes.ts';
import { ANY_PART, patternOf } from './evaluate.ts';
import { findDataReads, runsByItself } from './find-data-reads.ts';
import { ownProviders } from './own-providers.ts';

const NAVIGATES = /^(navigate|history\.(push|replace))$/;

/** Where a provider, or a hook of its own, sends a user who has done nothing. */
const redirectsOf = memoize((scope, provider: Node): string[] => {
  const addresses: string[] = [];
  for (const [definition, depth] of findDataReads(scope, provider, []).visited) {
    if (depth > 0) continue;
    walk(definition, (node) => {
      if (!ast.isCallExpression(node) || !NAVIGATES.test(node.expression.getText())) return;
      const [target] = node.arguments;
      const owner = [...ancestorsOf(node)].find(isFunctionNode);
      if (!target || !owner || !runsByItself(owner, definition)) return;
      const pattern = patternOf(scope, { node: target });
      addresses.push(typeof pattern === 'string' ? pattern.replace(/\?.*/s, '') : ANY_PART);
    });
  }
  return addresses;
});

/** Has the router stay where it is when a provider finds nobody signed in, or no test would draw its component. */
export function ignoreProviderRedirects(scope: Scope, needs: Need[]): void {
  const router = needs.find(
    ({ type }) => typeof type !== 'string' && type.name === 'ReactRouterAt',
  );
  if (!router) return;
  const ignores = ownProviders(scope, needs)
    .filter(([{ spare }]) => !spare)
    .flatMap(([, definition]) => redirectsOf(scope, definition));
  if (ignores.length > 0) router.props = { ...router.props, ignores: [...new Set(ignores)] };
}
