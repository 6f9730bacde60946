import {
  createElement,
  useContext,
  useState,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from 'react';
import { RouteData } from '../data/with-data.ts';

interface Route {
  update(options: object): Route;
  addChildren(children: Route[]): Route;
}

interface TanStackRouter {
  RouterProvider: ElementType;
  createRootRoute(options: object): Route;
  createRoute(options: object): Route;
  createRouter(options: object): object;
  createMemoryHistory(options: object): object;
  useLocation(): { href: string };
}

export interface TanStackRouterAtProps {
  /** The project's own copy: `import * as TanStackRouter from '@tanstack/react-router'`. */
  library: object;
  /** The ids of the routes that the children ask about, outermost first. */
  routes?: string[];
  /** Default: `/`. */
  address?: string;
  /** The innermost route's own, so that search parameters have their defaults. */
  validateSearch?: unknown;
  children?: ReactNode;
}

/** An id without its groups and pathless layouts, which are no part of the address. */
const pathIn = (id: string): string =>
  id.replace(/\/(_[^/]*|\([^/]*\))/g, '').replace(/_(?=\/|$)/g, '');

function createRouter(props: TanStackRouterAtProps, loaderData: unknown): object {
  const loaded = loaderData === undefined ? {} : { loader: () => loaderData };
  const { routes = ['/'], address = '/', validateSearch, children } = props;
  const library = props.library as TanStackRouter;
  const routeTree = library.createRootRoute({});
  let [parent, parentId] = [routeTree, ''];
  for (const id of routes) {
    const [outer, own] = [parent, id.slice(parentId.length)];
    const isInnermost = id === routes.at(-1);
    const path = pathIn(own) || (isInnermost ? '/' : undefined);
    // Only `update` takes an id beside a path, as it does in a generated route tree.
    parent = library.createRoute({ getParentRoute: () => outer }).update({
      id: own,
      path,
      ...(isInnermost && { ...loaded, validateSearch, component: () => children }),
    });
    outer.addChildren([parent]);
    parentId = id;
  }
  return library.createRouter({
    routeTree,
    history: library.createMemoryHistory({ initialEntries: [address] }),
    defaultNotFoundComponent: () => `navigated to ${library.useLocation().href}`,
    // The router would otherwise draw an error screen of its own.
    disableGlobalCatchBoundary: true,
  });
}

/** Draws its children as a route with no loader and no guard. */
export function TanStackRouterAt(props: TanStackRouterAtProps): ReactElement {
  const { loaderData } = useContext(RouteData);
  const [router] = useState(() => createRouter(props, loaderData));
  return createElement((props.library as TanStackRouter).RouterProvider, { router });
}
