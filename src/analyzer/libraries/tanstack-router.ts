import * as ast from 'typescript/ast';
import { importOf, type Props } from '../../model/value.ts';
import { namesTakenFrom, parameterValue } from '../app/routes.ts';
import type { Scope } from '../compiler/scope.ts';
import { loaderData } from '../data/route-data.ts';
import { calleeNameOf, literalOf, propertyOf } from '../syntax/nodes.ts';
import { exportsMentioning } from '../syntax/search.ts';
import { isSafeToLoad } from '../syntax/side-effects.ts';
import { HOOKS, type Library, type ProviderRequest, type Use } from './library.ts';

/** The id that a use names: `getRouteApi('/users')`, or `useParams({ from: '/users' })`. */
function idNamedBy({ name, node }: Use): string[] {
  const [first] = ast.isCallExpression(node.parent) ? node.parent.arguments : [];
  const written = name.startsWith('use') ? propertyOf(first, 'from') : first;
  const id = written && name !== 'useNavigate' ? literalOf(written) : undefined;
  return typeof id === 'string' && id.startsWith('/') ? [id] : [];
}

/** The exported route of an id, where it has search parameters. */
function searchOf(scope: Scope, id: string): Props {
  const route = exportsMentioning(scope, 'validateSearch').find(({ definition }) =>
    definition.getText().replaceAll('"', "'").replace(/\(\s+/g, '(').includes(`Route('${id}'`),
  );
  if (!route || !isSafeToLoad(scope, route.definition.getSourceFile())) return {};
  return { validateSearch: { ...route.reference, members: ['options', 'validateSearch'] } };
}

function routeOf({ scope, component, uses }: ProviderRequest): Props {
  const ids = [...new Set(uses.flatMap(idNamedBy))].sort((a, b) => a.length - b.length);
  const read = uses.flatMap(({ name, node }) => (name === 'useParams' ? namesTakenFrom(node) : []));
  const own = /FileRoute\(\s*['"]([^'"]+)/.exec(component.getSourceFile().text)?.[1];
  const innermost = own ?? ids.at(-1) ?? [...new Set(read)].map((name) => `/$${name}`).join('');
  if (innermost === '') return {};
  const address = innermost
    .replace(/\/(_[^/]*|\([^/]*\))|_(?=\/|$)|\/$/g, '')
    .replace(/\{?-?\$(\w*)\}?/g, (_, name: string) => parameterValue(name || 'path'));
  return {
    routes: [...ids.filter((id) => innermost.startsWith(`${id}/`)), innermost],
    address: address || '/',
    ...searchOf(scope, innermost),
  };
}

export const tanStackRouter: Library = {
  modules: ['@tanstack/react-router'],
  reads: (request) =>
    calleeNameOf(request.call) === 'useLoaderData' ? loaderData(request) : undefined,
  provider: {
    id: 'tanstack-router',
    uses: [
      HOOKS,
      'Link',
      'Navigate',
      'Outlet',
      'MatchRoute',
      'HeadContent',
      'Scripts',
      'getRouteApi',
      /^create(Link|Route|(Lazy)?FileRoute)$/,
    ],
    providers: ['RouterProvider', 'RouterContextProvider'],
    isRouter: true,
    wrappers: (request) => [
      {
        type: importOf('snappify', 'TanStackRouterAt'),
        props: { library: importOf(request.from, '*'), ...routeOf(request) },
        followsSource: true,
      },
    ],
  },
};
