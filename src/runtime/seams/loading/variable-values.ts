import { escapePattern } from '../../../model/support/text.ts';

const wordsOf = (name: string): string =>
  name
    .replace(/^(VITE|(NEXT|EXPO|NUXT)_PUBLIC|REACT_APP|PUBLIC)_/, '')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-');

const addressFor = (name: string): string => `https://${wordsOf(name)}.example.com`;

const BY_NAME: [RegExp, (name: string) => string][] = [
  [/^PUBLIC_URL$|BASE_?(PATH|NAME)$|_PREFIX$/, () => ''],
  [/(URL|URI|ENDPOINT|ORIGIN|DSN|LINK|_BASE|_API)$/, addressFor],
  [/(HOST|HOSTNAME|DOMAIN)$/, (name) => `${wordsOf(name)}.example.com`],
  [/E?MAIL(_FROM|_ADDRESS)?$/, (name) => `${wordsOf(name)}@example.com`],
  [/(^|_)(PORT|TIMEOUT|INTERVAL|LIMIT|COUNT|SIZE|MAX|MS|SECONDS|DAYS)(_|$)/, () => '1000'],
  [/(LOCALE|LANG|LANGUAGE)$/, () => 'en-US'],
  [/CURRENCY$/, () => 'USD'],
  [/TIME_?ZONE$/, () => 'UTC'],
  [/VERSION$/, () => '1.0.0'],
];

/** What a variable holds in a test. It depends on the name alone, so it is the same on every machine. */
export const standInFor = (name: string): string =>
  (BY_NAME.find(([pattern]) => pattern.test(name))?.[1] ?? wordsOf)(name);

const SWITCH_NAME = /(^|_)(CI|IS|USE|(EN|DIS)ABLED?|SKIP|DEBUG|MOCK(S|ING)?|FLAG)(_|$)/;

/** Whether a source copes without the variable: where it first names it, it tests it or has a default. */
export function isOptionalIn(source: string, name: string): boolean {
  const use = new RegExp(
    String.raw`(!|(?:if |Boolean)\(\s*|[=!]=\s*|&&\s*)?[\w.]*\benv(?:\??\.|\[['"])${escapePattern(name)}\b(?:['"]\])?(?: as \w+)?\s*`,
    'g',
  );
  const isOptional = ({ 0: text, 1: before, index }: RegExpExecArray): boolean => {
    const after = source.slice(index + text.length, index + text.length + 80);
    if (/^(\?\?|\|\|)\s*(''|""|``)/.test(after) || /^[^;]*\bthrow\b/.test(after)) return false;
    const isTested =
      before !== undefined && (before === '!' || before[1] === '=' || after[0] === ')');
    return isTested || /^(\?(?!\.)|\|\||&&|[=!]=)/.test(after);
  };
  const uses = [...source.matchAll(use)];
  const hasDefault = new RegExp(String.raw`[{,]\s*${escapePattern(name)}\s*=[^=>]`).test(source);
  return SWITCH_NAME.test(name) || (uses.length > 0 ? isOptional(uses[0]!) : hasDefault);
}

const quotedIn = (text: string): string[] =>
  Array.from(text.matchAll(/(["'`])([\w:/.@+-]{1,40})\1/g), (match) => match[2]!);

/** What follows the first mention of a variable, up to the next variable. */
const passageOn = (name: string, text: string): string =>
  text
    .split(new RegExp(String.raw`\b${escapePattern(name)}\b`))[1]
    ?.split(/\b[A-Z]+_[A-Z_]+\b/)[0] ?? '';

/** Values to try for a variable that a module has refused, from its schema in `source` and its `complaint`. */
export function valuesToTry(
  name: string,
  source: string,
  complaint: string,
): (string | undefined)[] {
  const [schema, message] = [source, complaint].map((text) => passageOn(name, text).slice(0, 300));
  const words = wordsOf(name).replaceAll('-', '');
  const literals = [...quotedIn(schema!), ...quotedIn(message!)].slice(0, 6);
  const numbers = [...`${schema} ${message}`.matchAll(/\b\d{1,5}\b/g)].map(([digits]) => digits);
  const lengths = [...numbers.map(Number).filter((length) => length < 300), 64];
  return [
    ...new Set([
      standInFor(name),
      addressFor(name),
      ...literals,
      'false',
      '1',
      ...numbers.slice(0, 3),
      `${wordsOf(name)}@example.com`,
      '00000000-0000-4000-8000-000000000000',
      ...lengths.slice(-3).map((length) => words.padEnd(length, '0').slice(0, length)),
      ...literals.map((start) =>
        start.endsWith('://') ? `${start}example.com/${words}` : (start + words).padEnd(40, '0'),
      ),
      '{}',
      undefined,
    ]),
  ];
}
