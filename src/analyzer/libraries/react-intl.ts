import { importOf } from '../../model/value.ts';
import type { Library } from './library.ts';

export const reactIntl: Library = {
  modules: ['react-intl'],
  provider: {
    id: 'react-intl',
    uses: ['useIntl', 'injectIntl', /^Formatted/],
    providers: [/IntlProvider$/],
    wrappers: ({ from, given }) => [
      {
        type: importOf(from, 'IntlProvider'),
        props: { locale: 'en', ...given() },
        optionalProps: Object.keys(given()).filter((name) => name !== 'locale'),
      },
    ],
  },
};
