import type { SourceFile } from 'typescript/ast';
import { importOf, type Reference } from '../../model/value.ts';
import { memoize } from '../compiler/memoize.ts';
import { valueOf } from '../syntax/attached.ts';
import { tableOf } from '../syntax/module-table.ts';
import { isCallTo, isFunctionNode, nameOf, walk } from '../syntax/nodes.ts';
import { fileReference } from '../syntax/references.ts';
import { isExternal, resolveExport } from '../syntax/resolve.ts';
import { filesMentioning } from '../syntax/search.ts';
import { isSafeToLoad } from '../syntax/side-effects.ts';
import type { Library } from './library.ts';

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
  modules: ['react-i18next', 'next-i18next'],
  provider: {
    id: 'react-i18next',
    uses: ['useTranslation', 'withTranslation', 'Trans', 'Translation'],
    providers: ['I18nextProvider'],
    // Without an instance the library draws its keys, which is as good as an empty one.
    wrappers({ scope }) {
      const i18n = i18nInstance(scope);
      return i18n ? [{ type: importOf('react-i18next', 'I18nextProvider'), props: { i18n } }] : [];
    },
  },
};
