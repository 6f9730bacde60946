import type { ReactElement } from 'react';
import { messageOf, SnappifyError } from '../../model/errors.ts';
import { keyText } from '../../model/support/text.ts';
import { testTitle } from '../runner.ts';
import { isElement, mapElements, nameOfType, type AnyElement } from './elements.ts';
import { printJsx } from './print-jsx.ts';
import type { Stage } from './stage.ts';

const configure = (cause: string, line: string): string =>
  `${cause} Add to snappify.config.tsx:\n  ${line}`;

const wrap = (need: string, tag: string, props = ''): string =>
  configure(
    `It needs ${need}.`,
    `wrapper: ({ children }) => <${tag}${props && ` ${props}`}>{children}</${tag}>`,
  );

const override = (cause: string, component: string): string =>
  configure(cause, `components: { ${keyText(component)}: { props: { /* name: value */ } } }`);

/** The first entry whose pattern matches the message gives the advice. */
const ADVICE: [RegExp, (match: RegExpExecArray, component: string) => string][] = [
  [
    /stayed suspended, waiting/,
    () =>
      'A render never reaches the network. Mock the request, or put a <Suspense> around it in `wrapper`\nto snapshot the fallback.',
  ],
  [/stayed suspended/, (_, name) => override('It waits for a promise that never settles.', name)],
  [
    /Maximum update depth|Too many re-renders/,
    () => 'It sets state on every render. Look for an effect whose dependencies are new each time.',
  ],
  [/react-redux context/, () => wrap('a store', 'Provider', 'store={store}')],
  [
    /No QueryClient set/,
    () => wrap('a query client', 'QueryClientProvider', 'client={new QueryClient()}'),
  ],
  [/within a data router/, () => wrap('a data router, made by createMemoryRouter', 'TestRouter')],
  [/<Router>|'basename' of/, () => wrap('a router', 'MemoryRouter')],
  [
    /(app router to be|NextRouter was not) mounted/,
    () =>
      "It needs Next.js's router. Mock next/navigation or next/router in the runner's setup file.",
  ],
  [/required `intl` object/, () => wrap('messages', 'IntlProvider', 'locale="en"')],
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

function adviceFor(message: string, component: string): string {
  for (const [pattern, advise] of ADVICE) {
    const match = pattern.exec(message);
    if (match) return advise(match, component);
  }
  const props = override('If it is right to refuse these props, give it others.', component);
  return `${props}\nIf it reads a context, supply that:\n  wrapper: ({ children }) => <Providers>{children}</Providers>`;
}

/** The component that threw if it is written in the tree, or else the innermost one that is. */
function guessSubject(tree: ReactElement, componentStack: string): string {
  const written: string[] = [];
  mapElements(tree, (element) => {
    if (typeof element.type !== 'string') written.push(nameOfType(element.type));
    return element;
  });
  const stack = Array.from(componentStack.matchAll(/^\s*at (\S+)/gm), ([, name]) => name!);
  const found = stack.find((name) => written.includes(name));
  // A nameless component is missing from the stack, which would put the blame on a provider.
  const isNameless = written.includes('Anonymous') && (found === undefined || found !== stack[0]);
  return (isNameless ? nameInTitle() : undefined) ?? found ?? written.at(-1) ?? 'The tree';
}

/** A written test's outermost title is its component's name. */
const nameInTitle = (): string | undefined => /^\p{Lu}\S*/u.exec(testTitle() ?? '')?.[0];

/** Says what was rendered, what it threw, and what would mend it. */
export function explainFailure(
  { error, componentStack }: NonNullable<Stage['failure']>,
  tree: ReactElement,
  subject?: string,
): SnappifyError {
  const name = subject ?? guessSubject(tree, componentStack ?? '');
  const message = messageOf(error);
  const jsx = isElement(tree) ? printJsx(tree as AnyElement) : '';
  return new SnappifyError(
    { cause: `${name} threw: ${message}`, remedy: `${jsx}\n${adviceFor(message, name)}` },
    { cause: error },
  );
}
