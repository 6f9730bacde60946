import { importOf, objectOf } from '../../model/value.ts';
import type { Library } from './library.ts';

export const swr: Library = {
  modules: /^swr(\/\w+)?$/,
  provider: {
    id: 'swr',
    uses: /^(default|use[A-Z]\w*)$/,
    providers: /^SWRConfig$/,
    isFresh: true,
    wrappers: () => [
      {
        type: importOf('swr', 'SWRConfig'),
        props: {
          value: objectOf({
            provider: { kind: 'function', returns: { kind: 'builtIn', name: 'Map', args: [] } },
            dedupingInterval: 0,
          }),
        },
        isOptional: true,
      },
    ],
  },
};
