import { importOf, objectOf } from '../../model/value.ts';
import type { Library } from './library.ts';

export const safeArea: Library = {
  modules: ['react-native-safe-area-context'],
  provider: {
    id: 'safe-area',
    uses: [/^useSafeArea/, 'withSafeAreaInsets'],
    providers: ['SafeAreaProvider'],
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
