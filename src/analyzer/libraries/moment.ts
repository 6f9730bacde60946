import { importOf } from '../../model/value.ts';
import { dateMadeBy, type Library } from './library.ts';

export const moment: Library = {
  modules: ['moment'],
  make: (name) => (name === 'Moment' ? dateMadeBy(importOf('moment', 'default')) : undefined),
};
