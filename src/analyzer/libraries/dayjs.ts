import { importOf } from '../../model/value.ts';
import { tableOf } from '../syntax/module-table.ts';
import { filesMentioning } from '../syntax/search.ts';
import { mountsApp } from '../syntax/side-effects.ts';
import { dateMadeBy, type Library } from './library.ts';

const DAYJS_PLUGINS = 'dayjs/plugin/';

export const dayjs: Library = {
  modules: ['dayjs'],
  provider: {
    id: 'dayjs',
    uses: ['default'],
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
  make: (name) => (name === 'Dayjs' ? dateMadeBy(importOf('dayjs', 'default')) : undefined),
};
