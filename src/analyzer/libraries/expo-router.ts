import { importOf } from '../../model/value.ts';
import { addressOfFolders } from '../app/file-routes.ts';
import { routeFileOf } from '../app/routes.ts';
import { HOOKS, type Library } from './library.ts';

export const expoRouter: Library = {
  modules: ['expo-router', 'expo-router/drawer', 'expo-router/tabs', 'expo-router/stack'],
  provider: {
    id: 'expo-router',
    uses: [HOOKS, 'Link', 'Redirect', 'Stack', 'Tabs', 'Drawer', 'Slot'],
    providers: ['ExpoRoot'],
    isRouter: true,
    holds: ['react-navigation', 'safe-area'],
    wrappers({ scope, component, uses }) {
      const file = routeFileOf(scope, component, /(?:^|\/)app\/(.*)\.[jt]sx?$/) ?? 'index';
      const isLayout = uses.some(({ node }) => /^(Stack|Tabs|Drawer|Slot)$/.test(node.getText()));
      const route = isLayout
        ? '_layout'
        : file.replace(/\([^/]*\)\//g, '').replace(/.*(_layout|\+.*)$/, 'index');
      const { address } = addressOfFolders(route);
      return [
        {
          type: importOf('snappify', 'ExpoRouterAt'),
          props: {
            library: importOf('expo-router', '*'),
            ...(route !== 'index' && { route }),
            ...(address !== '/' && { address }),
          },
          // A link alone draws without the router.
          ...(uses.every(({ name }) => /^(Link|useRouter)$/.test(name)) && { isOptional: true }),
          followsSource: true,
        },
      ];
    },
  },
};
