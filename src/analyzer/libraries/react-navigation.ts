import { importOf, objectOf } from '../../model/value.ts';
import { HOOKS, usesAny, type Library, type Wrapper } from './library.ts';

export const reactNavigation: Library = {
  modules: [/^@react-navigation\/(native|core|drawer|.*stack|.*-tabs)$/],
  provider: {
    id: 'react-navigation',
    uses: [HOOKS, 'Link', /^create\w+Navigator$/],
    except: ['useTheme'],
    providers: ['NavigationContainer'],
    isRouter: true,
    wrappers({ uses }): Wrapper[] {
      const from = '@react-navigation/native';
      const route = objectOf({ key: 'screen', name: 'Screen', params: objectOf({}) });
      return [
        { type: importOf(from, 'NavigationContainer'), props: {} },
        ...(usesAny(uses, ['useRoute', 'useScrollToTop'])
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
