import { dataAt, labelOf, refuse, type Cursor } from './cursor.ts';
import { suggest } from './suggest.ts';
import type { Settings } from './types.ts';

export const RUNNERS = ['jest', 'vitest'] as const;
export const RENDERERS = ['dom', 'test-renderer'] as const;

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
export const isSuffix = (value: unknown): boolean =>
  typeof value === 'string' && /^[\w.-]+$/.test(value);

/** For each setting, what is wrong with a value, if anything. */
type Rule = (value: unknown) => string | undefined;
const path: Rule = (value) => (isText(value) ? undefined : 'Write a path from the project root.');
const globs: Rule = (value) =>
  Array.isArray(value) && value.every(isText)
    ? undefined
    : "Write a list of globs, such as ['src/**/*.tsx'].";
const oneOf =
  (choices: readonly string[]): Rule =>
  (value) =>
    choices.includes(value as string) ? undefined : suggest(String(value), choices);

const RULES: Record<Exclude<keyof Settings, 'visual'>, Rule> = {
  include: globs,
  ignore: globs,
  testsRoot: path,
  sourceRoot: path,
  tsconfig: path,
  suffix: (value) =>
    isSuffix(value) ? undefined : "Write letters, digits, dots and dashes, such as '.spec'.",
  runner: oneOf(RUNNERS),
  renderer: oneOf(RENDERERS),
  environment: oneOf(['browser', 'jsdom', 'happy-dom']),
};

export const SETTING_KEYS = [...Object.keys(RULES), 'visual'];

/** All settings but `visual`, whose schema only the CLI loads. */
export function readSettings(entries: Map<string, Cursor>): Settings {
  const read = Object.entries(RULES).flatMap(([name, rule]) => {
    const cursor = entries.get(name);
    if (!cursor) return [];
    const value = dataAt(cursor);
    const remedy = rule(value);
    return remedy === undefined
      ? [[name, value]]
      : refuse(cursor, `${labelOf(cursor)} cannot be ${JSON.stringify(value)}.`, remedy);
  });
  return Object.fromEntries(read) as Settings;
}
