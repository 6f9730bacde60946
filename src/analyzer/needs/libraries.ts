import type { Need } from '../../model/component.ts';
import type { Call, Props, Reference, Value } from '../../model/value.ts';
import { packageOf } from '../paths.ts';
import type { Scope } from '../scope.ts';
import type { External } from '../syntax/resolve.ts';
import { i18nInstance, projectTheme, reduxStore } from './library-values.ts';

type Wrapper = Pick<Need, 'type' | 'props' | 'hook'>;

/** A common library whose hooks and components expect a provider. */
export interface Library {
  id: string;
  /** The import specifiers that it goes by. */
  modules: RegExp;
  /** The exports that expect the provider. */
  uses: RegExp;
  /** The exports that are the provider. */
  providers: RegExp;
  /** It needs a provider only where some style reads a theme, and the project's own one is best. */
  onlyForTheme?: true;
  /** Outermost first. `from` is the specifier that the project uses. */
  wrappers: (from: string, scope: Scope) => Wrapper[];
}

const named = (from: string, name: string, ...members: string[]): Reference => ({
  kind: 'import',
  from,
  name,
  ...(members.length > 0 && { members }),
});
const object = (entries: Props): Value => ({ kind: 'object', entries });
const call = (callee: Reference, ...args: Value[]): Call => ({ kind: 'call', callee, args });
const idle = (names: string, returns?: Value): Props =>
  Object.fromEntries(
    names
      .split(' ')
      .map((name) => [name, { kind: 'function', ...(returns !== undefined && { returns }) }]),
  );
const nextContext = (file: string, name: string, value: Value): Wrapper => ({
  type: named(`next/dist/shared/lib/${file}.shared-runtime`, name, 'Provider'),
  props: { value },
});
const themed = (from: string, theme: Value | undefined): Wrapper[] =>
  theme === undefined ? [] : [{ type: named(from, 'ThemeProvider'), props: { theme } }];

const LIBRARIES: Library[] = [
  {
    id: 'react-router',
    modules: /^react-router(-dom)?$/,
    uses: /^(use(?!InRouterContext)[A-Z]|(Nav)?Link$|Navigate$|Redirect$|Routes$|Switch$|Outlet$|withRouter$)/,
    providers: /Router(Provider)?$/,
    wrappers: (from) => [{ type: named(from, 'MemoryRouter'), props: {} }],
  },
  {
    id: 'next/navigation',
    modules: /^next\/navigation$/,
    uses: /^use[A-Z]/,
    providers: /^$/,
    wrappers: () => [
      nextContext('app-router-context', 'AppRouterContext', {
        kind: 'cast',
        value: object(idle('back forward prefetch push refresh replace')),
      }),
      nextContext('hooks-client-context', 'PathnameContext', '/'),
      nextContext('hooks-client-context', 'SearchParamsContext', {
        kind: 'builtIn',
        name: 'URLSearchParams',
        args: [],
      }),
      nextContext('hooks-client-context', 'PathParamsContext', object({})),
    ],
  },
  {
    id: 'next/router',
    modules: /^next\/router$/,
    uses: /^(use|with)Router$/,
    providers: /^$/,
    wrappers: () => [
      nextContext('router-context', 'RouterContext', {
        kind: 'cast',
        value: object({
          route: '/',
          pathname: '/',
          asPath: '/',
          basePath: '',
          query: object({}),
          isReady: true,
          ...idle('push replace', { kind: 'promise', value: true }),
          ...idle('prefetch', { kind: 'promise', value: { kind: 'undefined' } }),
          ...idle('back reload beforePopState'),
          events: object(idle('on off emit')),
        }),
      }),
    ],
  },
  {
    id: 'react-redux',
    modules: /^react-redux$/,
    uses: /^(useSelector|useDispatch|useStore|connect)$/,
    providers: /^Provider$/,
    wrappers: (from, scope) => [
      { type: named(from, 'Provider'), props: { store: reduxStore(scope) } },
    ],
  },
  {
    id: 'react-query',
    modules: /^(@tanstack\/)?react-query$/,
    uses: /^use[A-Z]/,
    providers: /QueryClientProvider$/,
    wrappers: (from) => [
      {
        type: named(from, 'QueryClientProvider'),
        props: {
          client: {
            ...call(
              named(from, 'QueryClient'),
              object({ defaultOptions: object({ queries: object({ retry: false }) }) }),
            ),
            construct: true,
          },
        },
      },
    ],
  },
  {
    id: 'react-hook-form',
    modules: /^react-hook-form$/,
    uses: /^(useFormContext|useController|useWatch|useFormState|useFieldArray|Controller)$/,
    providers: /^FormProvider$/,
    wrappers: (from) => [
      { type: named(from, 'FormProvider'), props: {}, hook: call(named(from, 'useForm')) },
    ],
  },
  {
    id: 'react-intl',
    modules: /^react-intl$/,
    uses: /^(useIntl|injectIntl|Formatted\w+)$/,
    providers: /IntlProvider$/,
    wrappers: (from) => [{ type: named(from, 'IntlProvider'), props: { locale: 'en' } }],
  },
  {
    id: 'react-i18next',
    modules: /^react-i18next$/,
    uses: /^(useTranslation|withTranslation|Trans|Translation)$/,
    providers: /^I18nextProvider$/,
    // Without an instance the library draws its keys, which is as good as an empty one.
    wrappers: (from, scope) =>
      [i18nInstance(scope)].flatMap((i18n) =>
        i18n ? [{ type: named(from, 'I18nextProvider'), props: { i18n } }] : [],
      ),
  },
  {
    id: 'styled-components',
    modules: /^styled-components(\/native)?$/,
    uses: /^(default|styled|css|createGlobalStyle|useTheme|withTheme|ThemeContext)$/,
    providers: /^ThemeProvider$/,
    onlyForTheme: true,
    wrappers: (from, scope) => themed(from, projectTheme(scope, /styled-components/)),
  },
  {
    id: 'emotion',
    modules: /^@emotion\/(react|styled)$/,
    uses: /^(default|css|useTheme|withTheme)$/,
    providers: /^ThemeProvider$/,
    onlyForTheme: true,
    wrappers: (_from, scope) => themed('@emotion/react', projectTheme(scope, /@emotion/)),
  },
  {
    id: 'mui',
    modules: /^@mui\/(material|system|lab)($|\/)/,
    uses: /^(?!ThemeProvider$)/,
    providers: /^(Theme|CssVars)Provider$/,
    wrappers: (_from, scope) => themed('@mui/material/styles', projectTheme(scope, /@mui/)),
  },
  {
    // Unlike the rest of MUI, this hook has no default theme to fall back on.
    id: 'mui',
    modules: /^@mui\/material(\/useMediaQuery)?$/,
    uses: /^(useMediaQuery|default)$/,
    providers: /^$/,
    wrappers: () =>
      themed('@mui/material/styles', call(named('@mui/material/styles', 'createTheme'))),
  },
];

export const librariesUsedBy = ({ specifier, names }: External): Library[] =>
  LIBRARIES.filter(
    ({ modules, uses }) => modules.test(specifier.text) && uses.test(names[0] ?? ''),
  );

export const libraryProvidedBy = ({ specifier, names }: External): Library | undefined =>
  LIBRARIES.find(
    ({ modules, providers }) => modules.test(specifier.text) && providers.test(names[0] ?? '-'),
  );

/** Packages whose source holds nothing more to find. */
export const isKnownPackage = (specifier: string): boolean =>
  /^(react|react-dom|react-native|next|@mui\/.*)$|icons/.test(packageOf(specifier)) ||
  LIBRARIES.some(({ modules }) => modules.test(specifier));
