import { importOf } from '../../model/value.ts';
import { HOOKS, type Library } from './library.ts';

export const recoil: Library = {
  modules: ['recoil'],
  provider: {
    id: 'recoil',
    uses: [HOOKS],
    providers: ['RecoilRoot'],
    wrappers: ({ from }) => [{ type: importOf(from, 'RecoilRoot'), props: {} }],
  },
};
