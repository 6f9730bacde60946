import { keyText } from '../../model/support/text.ts';
import { node } from '../node.ts';
import { requireFrom, runningTestPath } from '../runner.ts';

const configure = (cause: string, ...lines: string[]): string =>
  [`${cause} Add to snappify.config.tsx:`, ...lines].join('\n  ');

const wrap = (need: string, tag: string, props = '', ...imports: string[]): string =>
  configure(
    `It needs ${need}.`,
    ...imports,
    `wrapper: ({ children }) => <${tag}${props && ` ${props}`}>{children}</${tag}>`,
  );

const importing = (names: string, from: string): string => `import { ${names} } from '${from}';`;

/** Of the two names that React Router goes by, the one that the project can import. */
function reactRouterName(): string {
  const folders = (node && requireFrom(runningTestPath()).resolve.paths('react-router-dom')) ?? [];
  const hasDom = folders.some((folder) => node!.fs.existsSync(`${folder}/react-router-dom`));
  return hasDom ? 'react-router-dom' : 'react-router';
}

const routed = (helper: string, from: string): string =>
  wrap(
    'a router',
    helper,
    'library={Router}',
    importing(helper, 'snappify'),
    `import * as Router from '${from}';`,
  );

const override = (cause: string, component: string): string =>
  configure(cause, `components: { ${keyText(component)}: { props: { /* name: value */ } } }`);

/** The first entry whose pattern matches the message gives the advice. */
const ADVICE: [RegExp, (match: RegExpExecArray, component: string) => string][] = [
  [
    /stayed suspended, waiting/,
    () =>
      "It waits for data, and a render never reaches the network. Answer the request with a mock in the runner's setup file.",
  ],
  [/stayed suspended/, (_, name) => override('It waits for a promise that never settles.', name)],
  [
    /Maximum update depth|Too many re-renders/,
    () => 'It sets state on every render. Look for an effect whose dependencies are new each time.',
  ],
  [
    /react-redux context/,
    () =>
      wrap(
        'a store',
        'Provider',
        'store={store}',
        importing('Provider', 'react-redux'),
        importing('store', './path/to/your/store'),
      ),
  ],
  [
    /No QueryClient set/,
    () =>
      wrap(
        'a query client',
        'QueryClientProvider',
        'client={new QueryClient()}',
        importing('QueryClient, QueryClientProvider', '@tanstack/react-query'),
      ),
  ],
  [/within a data router|<Router>|'basename' of/, () => routed('ReactRouterAt', reactRouterName())],
  [
    /useRouter must be used inside a <RouterProvider>|reading '(__store|stores|isServer)'/,
    () => routed('TanStackRouterAt', '@tanstack/react-router'),
  ],
  [
    /(app router to be|NextRouter was not) mounted/,
    () =>
      "It needs Next.js's router. Mock next/navigation or next/router in the runner's setup file.",
  ],
  [
    /not supported in Client Components|only be used from a Server Component/,
    () =>
      "It calls a package that works only on a server. Mock that module in the runner's setup file.",
  ],
  [
    /^Image with src "\/.*" is missing required/,
    () =>
      'If it imports that image, the runner must give the import a size as Next.js does. Map image files to a module that exports { src, width, height }.',
  ],
  [
    /required `intl` object/,
    () => wrap('messages', 'IntlProvider', 'locale="en"', importing('IntlProvider', 'react-intl')),
  ],
  [/\b([A-Z]\w*Provider|[A-Z]\w*\.Provider)\b/, ([, tag]) => wrap(`a ${tag}`, tag!)],
  [
    /\b(?:within|inside|wrapped (?:in|with|by)|child of)(?: of)? (?:an? |the )?[<`'"]*([A-Z][\w.]*\w)/,
    ([, tag]) => wrap(`a ${tag} around it`, tag!),
  ],
  [/theme/i, () => wrap('a theme, most likely', 'ThemeProvider', 'theme={theme}')],
  [/context|provider/i, () => wrap('a provider, most likely', 'Providers')],
  [
    /\b(document|window) is not defined|createNodeMock|another renderer/,
    () => "It needs a DOM. Run it in the jsdom environment, with renderer: 'dom'.",
  ],
  [
    /^(\w+) is not defined/,
    ([, name]) => `The test environment has no ${name}. Define it in the runner's setup file.`,
  ],
  [
    /Element type is invalid/,
    () =>
      'It draws something that is not a component. Check its imports, their mocks, and props that take one.',
  ],
  [
    /Invalid hook call/,
    () =>
      'A hook ran outside a component, or there are two copies of React. Check with: npm ls react',
  ],
];

export function adviceFor(message: string, component: string): string {
  for (const [pattern, advise] of ADVICE) {
    const match = pattern.exec(message);
    if (match) return advise(match, component);
  }
  const props = override('If it is right to refuse these props, give it others.', component);
  return `${props}\nIf it reads a context, supply that:\n  wrapper: ({ children }) => <Providers>{children}</Providers>`;
}
