import { ITEM } from '../../model/hint.ts';
import { importOf, type Props } from '../../model/value.ts';
import { namesTakenFrom, parameterValue, routePatternOf } from '../app/routes.ts';
import { holding } from '../data/data-read.ts';
import { loaderData, searchParameters } from '../data/route-data.ts';
import { HOOKS, usesAny, type Library, type ProviderRequest } from './library.ts';

const DATA_ROUTER_ONLY = [
  /Data$/,
  /^useFetcher/,
  /Blocker$/,
  /Prompt$/,
  'useFormAction',
  'useMatches',
  'useNavigation',
  'useRevalidator',
  'useRouteError',
  'useSubmit',
  'useViewTransitionState',
];
const READS_ADDRESS = ['useParams', 'useLocation', /^use(Route)?Match/, 'withRouter'];

function routeOf({ scope, component, uses }: ProviderRequest): Props {
  const read = uses.flatMap(({ name, node }) => (name === 'useParams' ? namesTakenFrom(node) : []));
  const isPlaced = usesAny(uses, READS_ADDRESS);
  const pattern = (isPlaced ? routePatternOf(scope, component) : undefined) ?? '';
  const known = pattern.split('/').filter((part) => part !== '');
  const lacking = [...new Set(read)]
    .filter(
      (name) => /^\w+$/.test(name) && !known.some((part) => part.replace('?', '') === `:${name}`),
    )
    .map((name) => `:${name}`);
  const parts = [...known.filter((part) => !part.endsWith('*')), ...lacking];
  const drawsRoutes = usesAny(uses, ['Routes', 'useRoutes', 'Switch']);
  const address = parts.map((part) =>
    part.replace(/^:(\w+).*/, (_, name: string) => parameterValue(name)),
  );
  if (parts.length === 0 && drawsRoutes) return { path: '/*' };
  // At the root, a redirect to the root would look the same as none.
  if (parts.length === 0)
    return usesAny(uses, ['Navigate', 'Redirect']) ? { path: '/here', address: '/here' } : {};
  return {
    path: `/${[...parts, ...(drawsRoutes ? ['*'] : [])].join('/')}`,
    address: `/${address.join('/')}`,
  };
}

export const reactRouter: Library = {
  modules: ['react-router', 'react-router-dom', 'react-router/dom', '@remix-run/react'],
  reads(request) {
    if (request.name === 'useLoaderData') return loaderData(request);
    return request.name === 'useSearchParams'
      ? searchParameters((data) => holding({ [ITEM]: holding({ get: data }) }))
      : undefined;
  },
  provider: {
    id: 'react-router',
    uses: [
      HOOKS,
      /^unstable_use/,
      'Link',
      'NavLink',
      'Navigate',
      'Redirect',
      'Route',
      'Routes',
      'Switch',
      'Outlet',
      'Prompt',
      'Form',
      'ScrollRestoration',
      'withRouter',
    ],
    except: ['useInRouterContext'],
    providers: [/Router$/, /RouterProvider$/],
    isRouter: true,
    forPeer: { name: 'react-router-dom', from: 'react-router-dom' },
    wrappers: (request) => [
      {
        // Under another id, it takes the place of a kept router that is no data router.
        ...(usesAny(
          request.uses.filter(({ isCertain }) => isCertain),
          DATA_ROUTER_ONLY,
        ) && { id: 'react-router data' }),
        type: importOf('snappify', 'ReactRouterAt'),
        props: {
          library: importOf(
            request.from.replace(/^@remix-run\/react$|\/dom$/, (own) =>
              own === '/dom' ? '' : 'react-router-dom',
            ),
            '*',
          ),
          ...routeOf(request),
          ...(usesAny(request.uses, ['Outlet', 'useOutlet']) && { outlet: true }),
        },
        ...(usesAny(request.uses, ['useParams'])
          ? { followsSource: true, optionalProps: ['outlet'] }
          : { optionalProps: ['path', 'address', 'outlet'] }),
      },
    ],
  },
};
