import { importOf, objectOf } from '../../model/value.ts';
import { HOOKS, within, type Library } from './library.ts';

export const swr: Library = {
  modules: [within('swr')],
  provider: {
    id: 'swr',
    uses: ['default', HOOKS],
    providers: ['SWRConfig'],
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
