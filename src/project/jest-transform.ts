import { holds } from '../store/root.ts';
import { configText, findConfig } from './config-text.ts';
import { declaredIn, readManifest } from './manifest.ts';
import { isWrapped, type RunnerSetup } from './runner-setup.ts';
import { projectFolders } from './workspace.ts';

/** What Jest can lack, each with its name in a message. */
export const TRANSFORMS = {
  native: "React Native's preset for Jest",
  next: "Next.js's transform for Jest",
  typescript: "Babel's preset for TypeScript",
  babel: 'a transform that lets Jest read JSX and TypeScript',
};
export type Transform = keyof typeof TRANSFORMS;

const IMPORTS_PACKAGE = /(?:from|require\()\s*["'](?!\.|node:|(?:jest|path|fs|@jest\/types)["'])/;

function babelConfigOf(folder: string): string | undefined {
  const file = findConfig(folder, ['babel.config', '.babelrc']);
  const { babel } = readManifest(folder);
  return file ? configText(file) : babel === undefined ? undefined : JSON.stringify(babel);
}

/** What Jest lacks to load the project's components, if it evidently lacks anything. */
export function missingTransform(root: string, setup: RunnerSetup): Transform | undefined {
  const hasOwn = /\b(?:transform|preset|projects)\b/.test(setup.config);
  if (isWrapped(setup) || hasOwn || IMPORTS_PACKAGE.test(setup.config)) return undefined;

  const declared = declaredIn(root);
  if (setup.configFile === undefined && 'react-native' in declared) return 'native';
  const babel = projectFolders(root)
    .map(babelConfigOf)
    .find((text) => text !== undefined);
  if (babel === undefined) return 'next' in declared ? 'next' : 'babel';
  // Only Babel's own React preset is known to leave TypeScript out.
  const lacksTypeScript = babel.includes('@babel/preset-react') && !babel.includes('typescript');
  return lacksTypeScript && holds(root, 'tsconfig.json') ? 'typescript' : undefined;
}
