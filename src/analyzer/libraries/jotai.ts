import { importOf } from '../../model/value.ts';
import { HOOKS, usesAny, type Library } from './library.ts';

export const jotai: Library = {
  modules: ['jotai', 'jotai/react', 'jotai/utils', 'jotai/react/utils'],
  provider: {
    id: 'jotai',
    uses: [HOOKS],
    providers: ['Provider'],
    isFresh: true,
    wrappers: ({ uses }) => [
      {
        type: importOf('jotai', 'Provider'),
        props: {},
        ...(!usesAny(uses, ['useHydrateAtoms']) && { isOptional: true }),
      },
    ],
  },
};
