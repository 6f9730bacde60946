import path from 'node:path';
import type { SourceFile } from 'typescript/ast';
import { callOf, importOf, type Props, type Reference } from '../../model/value.ts';
import { isFile } from '../../model/support/paths.ts';
import { memoize } from '../memoize.ts';
import type { Scope } from '../scope.ts';
import { valueOf } from '../syntax/attached.ts';
import { tableOf } from '../syntax/module-table.ts';
import { isCallTo, isFunctionNode, nameOf, walk } from '../syntax/nodes.ts';
import { fileReference } from '../syntax/references.ts';
import { isExternal, resolveExport } from '../syntax/resolve.ts';
import { filesMentioning } from '../syntax/search.ts';
import { isSafeToLoad } from '../syntax/side-effects.ts';
import type { Library } from './library.ts';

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

/** An instance that is set up later, or that fetches its texts, would keep a component suspended. */
function isReadyOnLoad(file: SourceFile): boolean {
  let isSetUp = false;
  walk(file, (node) => {
    isSetUp ||= isCallTo(node, /^init$/);
    return !isFunctionNode(node);
  });
  return isSetUp && !/i18next-(http|xhr|fetch|locize)-backend/.test(file.text);
}

/** The instance that the file that sets i18next up exports. */
const i18nInstance = memoize((scope, _key: void): Reference | undefined => {
  for (const file of filesMentioning(scope, 'initReactI18next')) {
    for (const name of isReadyOnLoad(file) && isSafeToLoad(scope, file)
      ? tableOf(file).exports.keys()
      : []) {
      const target = resolveExport(scope, file, name);
      const isInstance =
        target &&
        (isExternal(target)
          ? target.specifier.text === 'i18next'
          : !isFunctionNode(valueOf(target)) && /^(i18n\w*|instance)$/i.test(nameOf(target) ?? ''));
      if (isInstance) return fileReference(scope, file, name);
    }
  }
  return undefined;
});

export const reactI18next: Library = {
  modules: /^(react|next)-i18next$/,
  provider: {
    id: 'react-i18next',
    uses: /^(useTranslation|withTranslation|Trans|Translation)$/,
    providers: /^I18nextProvider$/,
    // Without an instance the library draws its keys, which is as good as an empty one.
    wrappers({ scope }) {
      const i18n = i18nInstance(scope);
      return i18n ? [{ type: importOf('react-i18next', 'I18nextProvider'), props: { i18n } }] : [];
    },
  },
};

export const reactIntl: Library = {
  modules: /^react-intl$/,
  provider: {
    id: 'react-intl',
    uses: /^(useIntl|injectIntl|Formatted\w+)$/,
    providers: /IntlProvider$/,
    wrappers: ({ from, given }) => [
      {
        type: importOf(from, 'IntlProvider'),
        props: { locale: 'en', ...given() },
        optionalProps: Object.keys(given()).filter((name) => name !== 'locale'),
      },
    ],
  },
};

export const nextIntl: Library = {
  modules: /^next-intl(\/navigation)?$/,
  provider: {
    id: 'next-intl',
    uses: /^(use[A-Z]\w*|createNavigation)$/,
    providers: /^NextIntlClientProvider$/,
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

export const lingui: Library = {
  modules: /^@lingui\/(react|macro|react\/macro|core\/macro)$/,
  provider: {
    id: 'lingui',
    uses: /^(useLingui|Trans|Plural|Select|SelectOrdinal|t|plural|select)$/,
    providers: /^I18nProvider$/,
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
