import { importOf, type Reference } from '../../model/value.ts';
import type { Hint } from '../../model/hint.ts';
import type { Shape } from '../../model/shape.ts';
import type { Library } from './library.ts';
import { tableOf } from '../syntax/module-table.ts';
import { filesMentioning } from '../syntax/search.ts';
import { mountsApp } from '../syntax/side-effects.ts';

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

const DAYJS_PLUGINS = 'dayjs/plugin/';

export const dayjs: Library = {
  modules: /^dayjs$/,
  provider: {
    id: 'dayjs',
    uses: /^default$/,
    wrappers({ scope }) {
      const plugins = filesMentioning(scope, DAYJS_PLUGINS, mountsApp)
        .flatMap((file) => [...tableOf(file).imports.values()])
        .filter(({ specifier }) => specifier.text.startsWith(DAYJS_PLUGINS))
        .map(({ specifier }) => importOf(specifier.text, 'default'));
      if (plugins.length === 0) return [];
      const props = { library: importOf('dayjs', 'default'), plugins };
      return [{ type: importOf('snappify', 'DayjsWith'), props, isOptional: true }];
    },
  },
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
