import path from 'node:path';
import { isFile } from '../../model/support/paths.ts';
import { importOf, type Props } from '../../model/value.ts';
import type { Scope } from '../compiler/scope.ts';
import { HOOKS, type Library } from './library.ts';

const MESSAGE_FOLDERS = [
  'messages',
  'locales',
  'src/messages',
  'src/locales',
  'src/i18n/messages',
  'i18n/messages',
];

/** The project's English messages, where they are one JSON file in a usual place. */
function messagesOf({ root }: Scope): Props {
  const file = MESSAGE_FOLDERS.flatMap((folder) => [
    `${folder}/en.json`,
    `${folder}/en-US.json`,
  ]).find((candidate) => isFile(path.join(root, candidate)));
  return file ? { messages: importOf(`./${file}`, 'default') } : {};
}

export const nextIntl: Library = {
  modules: ['next-intl', 'next-intl/navigation'],
  provider: {
    id: 'next-intl',
    uses: [HOOKS, 'createNavigation'],
    providers: ['NextIntlClientProvider'],
    // The app's own takes its locale and messages from the server.
    isFresh: true,
    wrappers: ({ scope }) => [
      {
        type: importOf('next-intl', 'NextIntlClientProvider'),
        props: { locale: 'en', timeZone: 'UTC', ...messagesOf(scope) },
      },
    ],
  },
};
