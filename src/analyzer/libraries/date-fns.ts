import type { Hint } from '../../model/hint.ts';
import type { Library } from './library.ts';

const DATE: Hint = { format: 'date' };

export const dateFns: Library = {
  modules: [/^date-fns(-tz)?($|\/(?!locale))/],
  argumentHints(name) {
    if (/^(parse|isMatch|formatDuration)$|To(Hours|Minutes|Seconds)$/.test(name)) return [];
    return /^(difference|compare|is(After|Before|Equal|Same)|formatDistance$|formatRelative)/.test(
      name,
    )
      ? [DATE, DATE]
      : [DATE];
  },
};
