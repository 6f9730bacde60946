import { configText, findConfig } from './config-text.ts';
import { isInstalled, majorOf } from './installed.ts';
import type { RunnerSetup } from './runner-setup.ts';

/**
 * The package without which `describe`, `test` and `expect` would not run or not type-check as
 * globals; undefined where they are fine as they are.
 */
export function packageForGlobals(
  root: string,
  { config, script }: RunnerSetup,
): '@types/jest' | '@jest/globals' | undefined {
  if (/injectGlobals["']?\s*[:= ]\s*false/.test(`${config} ${script}`)) return '@jest/globals';
  const tsconfig = findConfig(root, ['tsconfig.app.json', 'tsconfig.json']);
  if (tsconfig === undefined) return undefined;
  const listed = /"types"\s*:\s*\[([^\]]*)/.exec(configText(tsconfig))?.[1];
  // From TypeScript 6 on, only the listed type packages are loaded.
  const loadsTypes =
    listed === undefined
      ? (majorOf(root, 'typescript') ?? 0) < 6
      : /"(?:(?:@types\/)?jest|\*)"/.test(listed);
  if (!loadsTypes) return '@jest/globals';
  return isInstalled(root, '@types/jest') ? undefined : '@types/jest';
}
