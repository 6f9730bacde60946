import {
  createElement,
  useContext,
  useState,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from 'react';
import { fitsAddress } from '../data/patterns.ts';
import { answering } from '../data/reply.ts';
import type { Callback } from '../play/recorders.ts';
import { RouteData, withSearch } from '../data/with-data.ts';
import { action, tellOfSubmission } from './route-action.ts';

/** The exports that are used here, of which each version has some. */
interface ReactRouter {
  MemoryRouter: ElementType;
  Route: ElementType;
  Routes: ElementType;
  Switch: ElementType;
  RouterProvider: ElementType;
  createMemoryRouter(routes: object[], options: object): object;
  useLocation(): { pathname: string; search: string };
  useRouteError(): unknown;
}

export interface ReactRouterAtProps {
  /** The project's own copy: `import * as ReactRouter from 'react-router'`. */
  library: object;
  /** The route's pattern, such as `/users/:id`. Default: `/`. */
  path?: string;
  /** Default: `/`. */
  address?: string;
  /** Addresses to which a move does not leave the route. `*` stands for any text. */
  ignores?: string[];
  /** Gives the route a child, so that an `<Outlet>` draws something. */
  outlet?: boolean;
  children?: ReactNode;
}

/** Draws its children as a route: of a data router, where the version has them. */
export function ReactRouterAt({
  library,
  path = '/',
  address = '/',
  ignores = [],
  outlet = false,
  children,
}: ReactRouterAtProps): ReactElement {
  const { loaderData, search } = useContext(RouteData);
  const [tree] = useState(() =>
    routerAround(library as ReactRouter, children, {
      path,
      address: withSearch(address, search),
      ignores,
      outlet,
      loaderData,
    }),
  );
  return tree;
}

interface Place {
  path: string;
  address: string;
  ignores: string[];
  outlet: boolean;
  loaderData: unknown;
}

function routerAround(
  router: ReactRouter,
  element: ReactNode,
  { path, address, ignores, outlet, loaderData }: Place,
): ReactElement {
  const options = { initialEntries: [address] };
  const loaded = loaderData === undefined ? undefined : { id: 'route', loader: () => loaderData };
  const Elsewhere = (): string => {
    const { pathname, search } = router.useLocation();
    return `navigated to ${pathname}${search}`;
  };
  // A data router would otherwise draw an error screen of its own.
  const Rethrow = (): never => {
    throw router.useRouteError();
  };
  const nested = outlet ? { index: true, element: 'nested route' } : undefined;
  const routes = [
    { ...loaded, path, element, errorElement: createElement(Rethrow) },
    { path: '*', element: createElement(Elsewhere) },
  ];
  const has = (name: string): boolean => name in router;
  if (has('createMemoryRouter'))
    return createElement(router.RouterProvider, {
      router: tellingOfMoves(
        router.createMemoryRouter(
          routes.map((route, at) => ({
            ...route,
            action,
            ...(at === 0 && nested && { children: [{ ...nested, action }] }),
          })),
          {
            ...options,
            ...(loaded && { hydrationData: { loaderData: { route: loaderData } } }),
          },
        ),
        ignores,
        loaded && address,
      ),
    });
  // An older router cannot be stopped, so it has the same element at those addresses.
  const ignored = ignores.map((each) => ({ path: each, element }));
  const elements = [...ignored, ...routes].map((route) =>
    has('Routes')
      ? createElement(
          router.Route,
          route,
          nested && route.element === element ? createElement(router.Route, nested) : undefined,
        )
      : createElement(router.Route, { path: route.path, exact: true }, route.element),
  );
  const chooser = has('Routes') ? router.Routes : router.Switch;
  return createElement(router.MemoryRouter, options, createElement(chooser, {}, ...elements));
}

/** A move within the route, such as to other search parameters, may not show in the output. */
function tellingOfMoves(router: object, ignores: string[], loadedAt: string | undefined): object {
  const { navigate, fetch } = router as Record<'navigate' | 'fetch', Callback>;
  const pathOf = (address: unknown): string => String(address).replace(/[?#].*/s, '');
  return Object.assign(router, {
    fetch(key: string, route: string, to: string | null, options?: object) {
      if (tellOfSubmission(to, options)) return fetch(key, route, to, options);
      // No other route has a loader, so such a request stays unanswered, as one to a server does.
      if (loadedAt !== undefined && (!to || pathOf(to) === pathOf(loadedAt)))
        return fetch(key, route, to, options);
      const { formData, body = formData } = Object(options) as Record<string, unknown>;
      answering.listener?.('load', [to, body]);
      return Promise.resolve();
    },
    navigate(...args: unknown[]) {
      const [to, options] = args;
      const target = typeof to === 'string' ? to : (Object(to) as { pathname?: string }).pathname;
      const isIgnored = target !== undefined && ignores.some((each) => fitsAddress(each, target));
      if (isIgnored || !tellOfSubmission(to, options)) answering.listener?.('navigate', [to]);
      return isIgnored ? Promise.resolve() : navigate(...args);
    },
  });
}
