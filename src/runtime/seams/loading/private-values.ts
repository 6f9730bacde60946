import { loadedModules } from '../../modules.ts';
import { node } from '../../node.ts';
import { isProjectFile, sourceOf } from './code-origin.ts';
import { OF_THE_RUNNER } from './environment.ts';
import type { OwnTest } from './own-test.ts';
import { isInSetUp, variableFilesOf } from './variable-files.ts';
import { standInFor } from './variable-values.ts';

const SECRET = /KEY|TOKEN|SECRET|PASSWORD|CREDENTIAL|DSN|DATABASE/;
const FOR_THE_PAGE = /^(VITE|(NEXT|EXPO)_PUBLIC|REACT_APP)_/;

/** A short value or a single word may be in any output by chance. */
const isDistinct = (value: string): boolean =>
  value.length >= 8 && !/^[a-z]{1,15}$|example\.com/i.test(value);

/** The values of this machine, each with its stand-in, the longest first. */
function privateValuesOf({ root, kind }: OwnTest): [value: string, standIn: string][] {
  const files = variableFilesOf(root);
  const ofShell = Object.entries(node!.process.env as Record<string, string>).filter(
    ([name]) => SECRET.test(name) || FOR_THE_PAGE.test(name),
  );
  return [...files.private, ...ofShell]
    .filter(
      ([name, value]) =>
        isDistinct(value) &&
        (kind !== 'earlier' || SECRET.test(name)) &&
        !OF_THE_RUNNER.test(name) &&
        files.shared.get(name) !== value &&
        !isInSetUp(files, name, value),
    )
    .map(([name, value]): [string, string] => [value, files.shared.get(name) ?? standInFor(name)])
    .sort(([a], [b]) => b.length - a.length);
}

/** Text that the project's code spells out is drawn on every machine. */
const isInCode = (value: string, test: OwnTest): boolean =>
  [test.file, ...loadedModules().keys()].some(
    (file) => isProjectFile(file) && sourceOf(file).includes(value),
  );

/** Gives a function that replaces this machine's values in a text, or undefined where it has none. */
export const privateValueHider = (test: OwnTest) => (): ((text: string) => string) | undefined => {
  const values = privateValuesOf(test);
  if (values.length === 0) return undefined;
  return (text) =>
    values.reduce(
      (hidden, [value, standIn]) =>
        [String, encodeURIComponent].reduce(
          (rest, encode) =>
            rest.includes(encode(value)) && !isInCode(value, test)
              ? rest.replaceAll(encode(value), () => encode(standIn))
              : rest,
          hidden,
        ),
      text,
    );
};
