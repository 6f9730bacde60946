import { importOf } from '../../model/value.ts';
import { usesAny, type Library } from './library.ts';

export const jotai: Library = {
  modules: /^jotai(\/(react|utils|react\/utils))?$/,
  provider: {
    id: 'jotai',
    uses: /^use[A-Z]/,
    providers: /^Provider$/,
    isFresh: true,
    wrappers: ({ uses }) => [
      {
        type: importOf('jotai', 'Provider'),
        props: {},
        ...(!usesAny(uses, /^useHydrateAtoms$/) && { isOptional: true }),
      },
    ],
  },
};

export const recoil: Library = {
  modules: /^recoil$/,
  provider: {
    id: 'recoil',
    uses: /^use[A-Z]/,
    providers: /^RecoilRoot$/,
    wrappers: ({ from }) => [{ type: importOf(from, 'RecoilRoot'), props: {} }],
  },
};
