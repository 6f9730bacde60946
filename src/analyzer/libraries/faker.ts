import { importOf } from '../../model/value.ts';
import { within, type Library } from './library.ts';

export const faker: Library = {
  modules: [within('@faker-js/faker')],
  provider: {
    id: 'faker',
    uses: ['faker'],
    wrappers: ({ from }) => [
      { type: importOf('snappify', 'FakerWith'), props: { library: importOf(from, 'faker') } },
    ],
  },
};
