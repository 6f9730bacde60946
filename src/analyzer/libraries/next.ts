import { importOf, objectOf, type Value } from '../../model/value.ts';
import { addressOfFolders } from '../app/file-routes.ts';
import { namesTakenFrom, parameterValue, routeFileOf } from '../app/routes.ts';
import { holding } from '../data/data-read.ts';
import { searchParameters } from '../data/route-data.ts';
import { findPackage } from '../syntax/package-source.ts';
import {
  HOOKS,
  idle,
  usesAny,
  type Library,
  type ProviderRequest,
  type Wrapper,
} from './library.ts';

const APP_ROUTE = /(?:^|\/)app\/(.*?)\/?(?:page|layout|template|default)\.[jt]sx?$/;
const PAGE_ROUTE = /(?:^|\/)pages\/(.*)\.[jt]sx?$/;

function isBefore({ scope }: ProviderRequest, major: number, minor: number): boolean {
  const [own = 0, below = 0] = (findPackage(scope, 'next')?.version ?? '').split('.').map(Number);
  return own < major || (own === major && below < minor);
}

/** Gives the provider of one of Next.js's contexts, whose files were renamed in 13.5. */
const contextsOf =
  (request: ProviderRequest) =>
  (file: string, name: string, value: Value): Wrapper => {
    const suffix = isBefore(request, 13, 5) ? '' : '.shared-runtime';
    return {
      type: importOf(`next/dist/shared/lib/${file}${suffix}`, name, 'Provider'),
      props: { value },
    };
  };

function routeOf({ scope, component, uses }: ProviderRequest, routeFile: RegExp) {
  const isPlaced = usesAny(uses, ['usePathname', 'useParams']) || routeFile === PAGE_ROUTE;
  const folders = (isPlaced ? routeFileOf(scope, component, routeFile) : undefined) ?? '';
  const { address, params } = addressOfFolders(folders);
  const read = uses.flatMap(({ name, node }) => (name === 'useParams' ? namesTakenFrom(node) : []));
  const named = Object.fromEntries(read.map((name) => [name, parameterValue(name)]));
  return { folders, address, params: objectOf({ ...named, ...params }) };
}

function appRouter(request: ProviderRequest): Wrapper[] {
  const context = contextsOf(request);
  const { address, params } = routeOf(request, APP_ROUTE);
  const router = objectOf(idle(['back', 'forward', 'prefetch', 'push', 'refresh', 'replace']));
  const tree: Value = {
    kind: 'cast',
    value: ['', objectOf({ children: ['segment', objectOf({})] })],
  };
  // `useRouter` reads an id from this.
  const parentRenderTree = objectOf({ data: objectOf({ bfcacheId: 0 }) });
  const layout = context('app-router-context', 'LayoutRouterContext', {
    kind: 'cast',
    value: objectOf(
      isBefore(request, 15, 2)
        ? { tree }
        : { parentTree: tree, ...(!isBefore(request, 16, 5) && { parentRenderTree }) },
    ),
  });
  return [
    context('app-router-context', 'AppRouterContext', { kind: 'cast', value: router }),
    context('hooks-client-context', 'PathnameContext', address),
    context('hooks-client-context', 'SearchParamsContext', {
      kind: 'builtIn',
      name: 'URLSearchParams',
      args: [],
    }),
    ...(isBefore(request, 13, 5)
      ? []
      : [context('hooks-client-context', 'PathParamsContext', params)]),
    ...(usesAny(request.uses, [/^useSelectedLayoutSegment/]) ? [layout] : []),
  ];
}

function pagesRouter(request: ProviderRequest): Wrapper[] {
  const { folders, address, params } = routeOf(request, PAGE_ROUTE);
  const route = `/${folders.replace(/\/?(index|_app)$/, '')}`;
  const value = objectOf({
    route,
    pathname: route,
    asPath: address,
    basePath: '',
    query: params,
    isReady: true,
    ...idle(['push', 'replace'], { kind: 'promise', value: true }),
    ...idle(['prefetch'], { kind: 'promise', value: { kind: 'undefined' } }),
    ...idle(['back', 'reload', 'beforePopState']),
    events: objectOf(idle(['on', 'off', 'emit'])),
  });
  return [contextsOf(request)('router-context', 'RouterContext', { kind: 'cast', value })];
}

export const nextNavigation: Library = {
  modules: ['next/navigation', 'next/navigation.js', 'next-intl/navigation'],
  reads: ({ name, from }) =>
    name === 'useSearchParams'
      ? searchParameters((data) => holding({ get: data }), importOf(from, name))
      : undefined,
  provider: {
    id: 'next/navigation',
    uses: [HOOKS, 'createNavigation'],
    forPeer: { name: 'next', from: 'next/navigation' },
    wrappers: appRouter,
  },
};

export const nextRouter: Library = {
  modules: ['next/router', 'next/router.js'],
  provider: { id: 'next/router', uses: ['useRouter', 'withRouter'], wrappers: pagesRouter },
};

export const nextImage: Library = {
  modules: ['next/image'],
  hints: () => ({
    src: { format: 'url', usedAs: 'string' },
    width: { isRequired: true, unless: 'fill' },
    height: { isRequired: true, unless: 'fill' },
  }),
};
