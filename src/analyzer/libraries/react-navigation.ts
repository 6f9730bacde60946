import { importOf, objectOf } from '../../model/value.ts';
import { usesAny, type Library, type Wrapper } from './library.ts';

export const reactNavigation: Library = {
  modules: /^@react-navigation\/(native|core|(native-)?stack|drawer|[\w-]+-tabs)$/,
  provider: {
    id: 'react-navigation',
    uses: /^(use(?!Theme$)[A-Z]|Link$|create\w+Navigator$)/,
    providers: /^NavigationContainer$/,
    isRouter: true,
    wrappers({ uses }): Wrapper[] {
      const from = '@react-navigation/native';
      const route = objectOf({ key: 'screen', name: 'Screen', params: objectOf({}) });
      return [
        { type: importOf(from, 'NavigationContainer'), props: {} },
        ...(usesAny(uses, /^use(Route|ScrollToTop)$/)
          ? [
              {
                type: importOf(from, 'NavigationRouteContext', 'Provider'),
                props: { value: route },
              },
            ]
          : []),
      ];
    },
  },
};

export const safeArea: Library = {
  modules: /^react-native-safe-area-context$/,
  provider: {
    id: 'safe-area',
    uses: /^(useSafeArea\w*|withSafeAreaInsets)$/,
    providers: /^SafeAreaProvider$/,
    // The app's own draws nothing until a device has told it the insets.
    isFresh: true,
    wrappers: ({ from }) => [
      {
        type: importOf(from, 'SafeAreaProvider'),
        props: {
          initialMetrics: objectOf({
            frame: objectOf({ x: 0, y: 0, width: 390, height: 844 }),
            insets: objectOf({ top: 0, right: 0, bottom: 0, left: 0 }),
          }),
        },
      },
    ],
  },
};
