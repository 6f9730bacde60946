import path from 'node:path';
import { parseEnv } from 'node:util';
import { readText } from '../store/read-text.ts';
import type { RunnerSetup } from './runner-setup.ts';

/** The flags that decide how a test runs, by what follows them. All others choose tests, or report. */
const FLAGS = {
  jest: {
    nothing: /^--(no-)?(automock|(clear|reset|restore)Mocks|resetModules|injectGlobals)$/,
    word: /^--(moduleNameMapper|transform|preset|resolver|snapshotResolver|globals|testEnvironmentOptions|testTimeout|testRunner|global(Setup|Teardown)|rootDir)$/,
    words:
      /^--(transformIgnorePatterns|setupFiles(AfterEnv)?|module(Paths|Directories|FileExtensions)|snapshotSerializers)$/,
  },
  vitest: {
    nothing: /^--(no-)?(browser(\.enabled|\.headless)?|dom|globals|isolate|css)$/,
    word: /^--(mode|project|pool|(test|hook)Timeout|configLoader|execArgv)$/,
    words: /^$/,
  },
};

/** A script's words as a shell gives them to the program. */
const wordsOf = (script: string): string[] =>
  (script.match(/(?:"(?:\\.|[^"\\])*"|'[^']*'|[^\s"'])+/g) ?? []).map((word) =>
    word.replace(
      /"((?:\\.|[^"\\])*)"|'([^']*)'/g,
      (_, double?: string, single?: string) => single ?? double!.replace(/\\(["\\$`])/g, '$1'),
    ),
  );

/** Each is joined to its value, so that it cannot take a word that stands after it. */
export function scriptFlags({ runner, script }: RunnerSetup): string[] {
  const { nothing, word, words } = FLAGS[runner];
  const all = wordsOf(script);
  return all.flatMap((given, at) => {
    const flag = given.split('=')[0]!;
    const name = flag.replace(/(?<=\w)(?<!^--no)-(\w)/g, (_, letter: string) =>
      letter.toUpperCase(),
    );
    if (![nothing, word, words].some((kind) => kind.test(name))) return [];
    if (given !== flag || nothing.test(name)) return [given];
    const rest = all.slice(at + 1);
    const end = words.test(name) ? rest.findIndex((next) => next.startsWith('-')) : 1;
    return rest.slice(0, end < 0 ? undefined : end).map((value) => `${flag}=${value}`);
  });
}

/** The files that a program such as `dotenv -e file --` loads before it starts the runner. */
function variableFilesIn(script: string): string[] {
  const [, options] =
    /\b(?:dotenvx run|dotenv|env-cmd)\b(.*?)\s(?:--\s|jest|vitest|\S+ test\b)/.exec(script) ?? [];
  if (options === undefined) return [];
  const named = wordsOf(options.replace(/(--[\w-]+)=/g, '$1 ')).filter((_, at, all) =>
    /^(-e|-f|--file|--env-file)$/.test(all[at - 1] ?? ''),
  );
  return named.length > 0 ? named : ['.env'];
}

/** The variables that the script sets. One from a file gives way to the shell's, and to an earlier file's. */
export function scriptVariables({ script, cwd }: RunnerSetup): Record<string, string> {
  const loaded = variableFilesIn(script)
    .toReversed()
    .flatMap((file) => Object.entries(parseEnv(readText(path.resolve(cwd, file)) ?? '')))
    .filter(([name]) => process.env[name] === undefined);
  const written = script.matchAll(
    /(?<!\S)([A-Z_][A-Z\d_]*)=(?:"([^"$]*)"|'([^']*)'|([^\s"'$]+))(?=\s)/g,
  );
  return Object.fromEntries([
    ...loaded,
    ...Array.from(written, ([, name, ...value]) => [name, value.join('')]),
  ]) as Record<string, string>;
}
