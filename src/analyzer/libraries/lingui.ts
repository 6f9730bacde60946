import { callOf, importOf } from '../../model/value.ts';
import type { Library } from './library.ts';

export const lingui: Library = {
  modules: ['@lingui/react', '@lingui/macro', '@lingui/react/macro', '@lingui/core/macro'],
  provider: {
    id: 'lingui',
    uses: ['useLingui', 'Trans', 'Plural', 'Select', 'SelectOrdinal', 't', 'plural', 'select'],
    providers: ['I18nProvider'],
    // The app's own draws nothing until it has loaded a catalogue.
    isFresh: true,
    wrappers: () => [
      {
        type: importOf('@lingui/react', 'I18nProvider'),
        props: {
          i18n: callOf(importOf('snappify', 'activateLingui'), importOf('@lingui/core', 'i18n')),
        },
      },
    ],
  },
};
