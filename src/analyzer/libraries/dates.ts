import { importOf, type Reference } from '../../model/value.ts';
import type { Hint } from '../../model/hint.ts';
import type { Shape } from '../../model/shape.ts';
import type { Library } from './library.ts';

const DATE: Hint = { format: 'date' };
const AN_INSTANT: Shape = { kind: 'builtIn', name: 'Date' };

const madeBy = (by: Reference): Shape => ({ kind: 'made', by, args: [AN_INSTANT] });

export const dateFns: Library = {
  modules: /^date-fns(-tz)?($|\/(?!locale))/,
  argumentHints(name) {
    if (/^(parse|isMatch|formatDuration)$|To(Hours|Minutes|Seconds)$/.test(name)) return [];
    return /^(difference|compare|is(After|Before|Equal|Same)|formatDistance$|formatRelative)/.test(
      name,
    )
      ? [DATE, DATE]
      : [DATE];
  },
};

export const dayjs: Library = {
  modules: /^dayjs$/,
  make: (name) => (name === 'Dayjs' ? madeBy(importOf('dayjs', 'default')) : undefined),
};

export const moment: Library = {
  modules: /^moment$/,
  make: (name) => (name === 'Moment' ? madeBy(importOf('moment', 'default')) : undefined),
};

export const luxon: Library = {
  modules: /^(@types\/)?luxon$/,
  make: (name) =>
    name === 'DateTime' ? madeBy(importOf('luxon', 'DateTime', 'fromJSDate')) : undefined,
};
