import { createElement, useState } from 'react';
import type { ElementType, ReactElement, ReactNode } from 'react';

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
  children?: ReactNode;
}

/** Draws its children as a route: of a data router, where the version has them. */
export function ReactRouterAt({
  library,
  path = '/',
  address = '/',
  children,
}: ReactRouterAtProps): ReactElement {
  const [tree] = useState(() => routerAround(library as ReactRouter, path, address, children));
  return tree;
}

function routerAround(
  router: ReactRouter,
  path: string,
  address: string,
  element: ReactNode,
): ReactElement {
  const options = { initialEntries: [address] };
  const Elsewhere = (): string => {
    const { pathname, search } = router.useLocation();
    return `navigated to ${pathname}${search}`;
  };
  // A data router would otherwise draw an error screen of its own.
  const Rethrow = (): never => {
    throw router.useRouteError();
  };
  const routes = [
    { path, element, errorElement: createElement(Rethrow) },
    { path: '*', element: createElement(Elsewhere) },
  ];
  const has = (name: string): boolean => name in router;
  if (has('createMemoryRouter'))
    return createElement(router.RouterProvider, {
      router: router.createMemoryRouter(routes, options),
    });
  const elements = routes.map((route) =>
    has('Routes')
      ? createElement(router.Route, route)
      : createElement(router.Route, { path: route.path, exact: true }, route.element),
  );
  const chooser = has('Routes') ? router.Routes : router.Switch;
  return createElement(router.MemoryRouter, options, createElement(chooser, {}, ...elements));
}
