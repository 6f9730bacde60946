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
import { RouteData, withSearch } from '../data/with-data.ts';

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
  children?: ReactNode;
}

/** Draws its children as a route: of a data router, where the version has them. */
export function ReactRouterAt({
  library,
  path = '/',
  address = '/',
  ignores = [],
  children,
}: ReactRouterAtProps): ReactElement {
  const { loaderData, search } = useContext(RouteData);
  const [tree] = useState(() =>
    routerAround(library as ReactRouter, children, {
      path,
      address: withSearch(address, search),
      ignores,
      loaderData,
    }),
  );
  return tree;
}

interface Place {
  path: string;
  address: string;
  ignores: string[];
  loaderData: unknown;
}

function routerAround(
  router: ReactRouter,
  element: ReactNode,
  { path, address, ignores, loaderData }: Place,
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
  const routes = [
    { ...loaded, path, element, errorElement: createElement(Rethrow) },
    { path: '*', element: createElement(Elsewhere) },
  ];
  const has = (name: string): boolean => name in router;
  if (has('createMemoryRouter'))
    return createElement(router.RouterProvider, {
      router: tellingOfMoves(
        router.createMemoryRouter(routes, {
          ...options,
          ...(loaded && { hydrationData: { loaderData: { route: loaderData } } }),
        }),
        ignores,
      ),
    });
  // An older router cannot be stopped, so it has the same element at those addresses.
  const ignored = ignores.map((each) => ({ path: each, element }));
  const elements = [...ignored, ...routes].map((route) =>
    has('Routes')
      ? createElement(router.Route, route)
      : createElement(router.Route, { path: route.path, exact: true }, route.element),
  );
  const chooser = has('Routes') ? router.Routes : router.Switch;
  return createElement(router.MemoryRouter, options, createElement(chooser, {}, ...elements));
}

/** A move within the route, such as to other search parameters, may not show in the output. */
function tellingOfMoves(router: object, ignores: string[]): object {
  const { navigate } = router as { navigate: (...args: unknown[]) => unknown };
  return Object.assign(router, {
    navigate(...args: unknown[]) {
      answering.listener?.('navigate', args.slice(0, 1));
      const [to] = args;
      const target = typeof to === 'string' ? to : (Object(to) as { pathname?: string }).pathname;
      const isIgnored = target !== undefined && ignores.some((each) => fitsAddress(each, target));
      return isIgnored ? Promise.resolve() : navigate(...args);
    },
  });
}
