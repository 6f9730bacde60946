import { shellQuote } from '../model/support/shell-quote.ts';
import { holds } from '../store/root.ts';
import { configText, findConfig } from './config-text.ts';
import { installCommand } from './install-command.ts';
import { packageFolder } from './installed.ts';
import { declaredIn, readManifest } from './manifest.ts';
import type { Missing } from './missing.ts';
import { isWrapped, type RunnerSetup } from './runner-setup.ts';
import { projectFolders } from './workspace.ts';

const BABEL_PRESETS = [
  ['@babel/preset-env', { targets: { node: 'current' } }],
  ['@babel/preset-react', { runtime: 'automatic' }],
  ['@babel/preset-typescript', {}],
] as const;
/** Next.js's transform resolves `paths`, but leaves `baseUrl` to Jest. */
function nextConfig(root: string): string {
  const tsconfig = findConfig(root, ['tsconfig.json', 'jsconfig.json']);
  const [, baseUrl] = /"baseUrl"\s*:\s*"([^"]*)"/.exec(tsconfig ? configText(tsconfig) : '') ?? [];
  const options =
    baseUrl === undefined ? '' : JSON.stringify({ modulePaths: [`<rootDir>/${baseUrl}`] });
  return `module.exports = require('next/jest')({ dir: __dirname })(${options});`;
}

const setInManifest = (key: string, value: unknown): string =>
  `npm pkg set --json ${shellQuote(`${key}=${JSON.stringify(value)}`)}`;

function babelConfigOf(folder: string): string | undefined {
  const file = findConfig(folder, ['babel.config', '.babelrc']);
  const { babel } = readManifest(folder);
  return file ? configText(file) : babel === undefined ? undefined : JSON.stringify(babel);
}

/** What Jest lacks to load the project's components, if it evidently lacks anything. */
export function missingTransform(root: string, setup: RunnerSetup): Missing | undefined {
  const buildsOnPackage = /(?:from|require\()\s*["'](?!\.|node:|(?:jest|path|fs|@jest\/types)["'])/;
  const hasOwn = /\b(?:transform|preset|projects)\b/.test(setup.config);
  if (isWrapped(setup) || hasOwn || buildsOnPackage.test(setup.config)) return undefined;

  const declared = declaredIn(root);
  if (setup.configFile === undefined && 'react-native' in declared) return nativePreset(root);
  const babel = projectFolders(root)
    .map(babelConfigOf)
    .find((text) => text !== undefined);
  if (babel !== undefined) return missingBabelPreset(root, babel);
  if ('next' in declared) {
    const write = "fs.writeFileSync('jest.config.cjs', process.argv[1])";
    return {
      what: "Next.js's transform for Jest",
      command: setup.configFile
        ? setInManifest('babel.presets', ['next/babel'])
        : `node -e ${shellQuote(write)} ${shellQuote(nextConfig(root))}`,
    };
  }
  // babel-jest runs on Babel 7.
  const presets = BABEL_PRESETS.map(([name]) => `${name}@7`);
  return {
    what: 'a transform that lets Jest read JSX and TypeScript',
    command: `${installCommand(root, presets)} && ${setInManifest('babel.presets', BABEL_PRESETS)}`,
  };
}

function missingBabelPreset(root: string, babel: string): Missing | undefined {
  // Only Babel's own React preset is known to leave TypeScript out.
  const lacksTypeScript = babel.includes('@babel/preset-react') && !babel.includes('typescript');
  if (!lacksTypeScript || !holds(root, 'tsconfig.json')) return undefined;
  return {
    what: "@babel/preset-typescript, listed in the Babel config's presets",
    command: installCommand(root, ['@babel/preset-typescript@7']),
  };
}

function nativePreset(root: string): Missing {
  const what = "React Native's preset for Jest";
  if ('expo' in declaredIn(root)) {
    const install = 'npx expo install jest-expo --dev';
    return { what, command: `${install} && ${setInManifest('jest.preset', 'jest-expo')}` };
  }
  const folder = packageFolder(root, 'react-native');
  const separate = '@react-native/jest-preset';
  const version = folder && readManifest(folder).peerDependencies?.[separate];
  const command = version
    ? `${installCommand(root, [`${separate}@${version}`])} && ${setInManifest('jest.preset', separate)}`
    : setInManifest('jest.preset', 'react-native');
  return { what, command };
}
