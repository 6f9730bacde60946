import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { messageOf, SnappifyError } from '../../../model/errors.ts';
import { transformingOnly } from '../../../model/jest-pattern.ts';
import type { Unloadable } from '../../../model/loading.ts';
import { indent } from '../../../model/support/text.ts';
import { LOADING_FILE, printReplaced, readReplaced } from '../../../store/loading-file.ts';
import { runnerName } from '../../runner.ts';
import { holdsJsx, packageOf, sourceOf } from './code-origin.ts';

export interface LoadFailure {
  error: unknown;
  /** From the module that was asked for to the one that failed, as `.snappify/loading.json` names them. */
  chain: string[];
}

/** Where an error that `explainLoadFailure` made keeps the module that a stand-in would mend. */
const UNLOADABLE = Symbol.for('snappify.unloadable');

export const unloadableIn = (error: unknown): Unloadable | undefined =>
  Reflect.get(Object(error), UNLOADABLE) as Unloadable | undefined;

const NOT_FOUND = /Cannot find (module|package)|Failed to (resolve|load url)|Could not locate/;
const NOT_TRANSFORMED =
  /^SyntaxError|Unknown file extension|Directory import|ES Module|Transform failed|imported from \S*node_modules/;
const MAX_CAUSE = 300;

const isOwnModule = (name: string): boolean => /^\.\.?\//.test(name);

/** One line, free of this machine's paths. */
function causeOf(error: unknown, root: string): string {
  const message = stripVTControlCharacters(messageOf(error))
    .replaceAll(root + path.sep, '')
    .trim();
  const [first = ''] = message.split('\n');
  // A message may be JSON or a list, whose first line says nothing.
  const text = /[[{:]$/.test(first.trim()) ? message.replace(/\s+/g, ' ') : first;
  return text.length > MAX_CAUSE ? `${text.slice(0, MAX_CAUSE)}...` : text;
}

function transformAdvice(name: string): string {
  const jest = `transformIgnorePatterns: [${JSON.stringify(transformingOnly([packageOf(name)]))}],`;
  const vitest = `server: { deps: { inline: [${JSON.stringify(packageOf(name))}] } },`;
  return runnerName() === 'jest'
    ? `Jest must transform that package. Add to its config:\n  ${jest}`
    : `Vitest must transform that package. Add to its config, under "test":\n  ${vitest}`;
}

/** The module whose stand-in would mend the failure, and whether tuning may put that in unasked. */
function replacementFor({ chain }: LoadFailure, text: string, root: string) {
  const last = chain.at(-1)!;
  if (!NOT_FOUND.test(text)) return { module: last, isSafe: !NOT_TRANSFORMED.test(text) };
  // The package is there, and lacks something of its own, such as code that it generates.
  if (!isOwnModule(last) && /from '[^']*node_modules\//.test(text))
    return { module: last, isSafe: true };
  // A missing import may be an alias that the runner lacks, and then no component should vanish.
  const source = (name: string): string => sourceOf(path.join(root, name));
  const importer = chain.slice(1).findLast((name) => isOwnModule(name) && source(name) !== '');
  return {
    module: importer ?? last,
    isSafe: importer !== undefined && !holdsJsx(source(importer)),
  };
}

/** An error that gives the root cause, the module, the chain of imports, and lines to paste. */
export function explainLoadFailure(failure: LoadFailure, root: string): Error {
  const { error, chain } = failure;
  const cause = causeOf(error, root);
  const text = `${(error as Error | undefined)?.name}: ${messageOf(error)}`;
  const { module, isSafe } = replacementFor(failure, text, root);
  const last = chain.at(-1)!;
  const replaced = printReplaced({ ...readReplaced(root), [module]: cause }).trim();
  const standIn = `To test with a stand-in for ${module}, make this the content of ${LOADING_FILE}:\n${indent(replaced)}`;
  const advice =
    NOT_TRANSFORMED.test(text) && !isOwnModule(last)
      ? transformAdvice(/.*node_modules\/(\S+)/.exec(cause)?.[1] ?? last)
      : NOT_FOUND.test(text)
        ? `Install or generate what is missing, or map it in the runner's config.\n${standIn}`
        : standIn;
  const explained = new SnappifyError({
    cause: `${last} cannot load: ${cause}`,
    remedy: `Imports: ${chain.join(' > ')}\n${advice}`,
  });
  // The runner shows the code at the first frame, which should be where the error was thrown.
  const frames = String((error as Error | undefined)?.stack).match(/^\s+at .*/gm) ?? [];
  explained.stack = [`${explained.name}: ${explained.message}`, ...frames].join('\n');
  const unloadable: Unloadable | undefined = isSafe ? { module, cause, chain } : undefined;
  return Object.defineProperty(explained, UNLOADABLE, { value: unloadable });
}
