import { createElement, useState } from 'react';
import type { ElementType, ReactElement, ReactNode } from 'react';

interface ExpoRouter {
  ExpoRoot: ElementType;
  Stack: ElementType;
  usePathname(): string;
}

export interface ExpoRouterAtProps {
  /** The project's own copy: `import * as ExpoRouter from 'expo-router'`. */
  library: object;
  /** The route's file without its extension, such as `users/[id]` or `_layout`. Default: `index`. */
  route?: string;
  /** Default: `/`. */
  address?: string;
  children?: ReactNode;
}

/** What Metro's `require.context` gives for an app folder with this one route. */
function filesOf({ library, route = 'index', children }: ExpoRouterAtProps): object {
  const router = library as ExpoRouter;
  const files: Record<string, () => ReactNode> = {
    './(app)/index.js': () => null,
    './+not-found.js': () => createElement('Text', {}, `navigated to ${router.usePathname()}`),
    // In a group, a layout is not drawn again where it redirects to.
    [`./(app)/${route}.js`]: () => children,
  };
  return Object.assign((file: string) => ({ default: files[file] }), {
    keys: () => Object.keys(files),
    resolve: (file: string) => file,
    id: route,
  });
}

/** Draws its children as the only route of an app. */
export function ExpoRouterAt(props: ExpoRouterAtProps): ReactElement {
  const [context] = useState(() => filesOf(props));
  const { ExpoRoot } = props.library as ExpoRouter;
  return createElement(ExpoRoot, { context, location: props.address ?? '/' });
}
