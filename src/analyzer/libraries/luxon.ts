import { importOf } from '../../model/value.ts';
import { dateMadeBy, type Library } from './library.ts';

export const luxon: Library = {
  modules: ['luxon', '@types/luxon'],
  make: (name) =>
    name === 'DateTime' ? dateMadeBy(importOf('luxon', 'DateTime', 'fromJSDate')) : undefined,
};
