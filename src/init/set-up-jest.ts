import { globSync } from 'glob';
import { transformingOnly } from '../model/jest-pattern.ts';
import { relativeTo } from '../model/support/paths.ts';
import { escapePattern } from '../model/support/text.ts';
import { esmPackages } from '../project/esm-packages.ts';
import { majorOf, packageFolder } from '../project/installed.ts';
import { missingTransform, type Transform } from '../project/jest-transform.ts';
import { declaredIn, readManifest } from '../project/manifest.ts';
import type { RunnerSetup } from '../project/runner-setup.ts';
import { aliasesOf } from '../project/tsconfig.ts';
import { holds } from '../store/root.ts';
import { textIn, type Change } from './change.ts';
import { jestConfigChange, printConfig } from './config-change.ts';
import { printData, type Entries } from './edit-config.ts';

export interface SetUp {
  packages: string[];
  changes: Change[];
}

const STYLES = '\\.(css|less|s[ac]ss)$';
const ASSETS = '\\.(avif|gif|ico|jpe?g|png|svg|webp|woff2?)$';
const BABEL_PRESETS: Record<string, Entries> = {
  '@babel/preset-env': { targets: { node: 'current' } },
  '@babel/preset-react': { runtime: 'automatic' },
  '@babel/preset-typescript': {},
};

function resolution(root: string, stubs: Entries): Entries {
  const { baseUrl, paths } = aliasesOf(root);
  const aliases = paths.map(([alias, target]) => [
    `^${alias.split('*').map(escapePattern).join('(.*)')}$`,
    `<rootDir>/${target.replace('*', '$$1')}`,
  ]);
  const moduleNameMapper = { ...stubs, ...Object.fromEntries(aliases) } as Entries;
  return {
    ...(baseUrl !== undefined && { modulePaths: [`<rootDir>/${baseUrl}`] }),
    ...(Object.keys(moduleNameMapper).length > 0 && { moduleNameMapper }),
  };
}

function untransformed(root: string): Entries {
  const names = esmPackages(root);
  return names.length > 0 ? { transformIgnorePatterns: [transformingOnly(names)] } : {};
}

function nativePreset(root: string): { preset: string; packages: string[] } {
  const native = packageFolder(root, 'react-native');
  const separate = '@react-native/jest-preset';
  const version = native && readManifest(native).peerDependencies?.[separate];
  const packages = version ? [`${separate}@${version}`] : [];
  const expo = 'expo' in declaredIn(root) && packageFolder(root, 'expo');
  if (!expo) return { preset: version ? separate : 'react-native', packages };
  const fitting = JSON.parse(textIn(expo, 'bundledNativeModules.json') ?? '{}') as Record<
    string,
    string
  >;
  return {
    preset: 'jest-expo',
    packages: [...packages, `jest-expo@${fitting['jest-expo'] ?? 'latest'}`],
  };
}

function settingsFor(root: string, transform: Transform): { entries: Entries; packages: string[] } {
  const babel = (presets: Entries[string][]): Entries => ({
    '\\.m?[jt]sx?$': ['babel-jest', { presets }],
  });
  const has = (endings: string): boolean =>
    globSync(`**/*.{${endings}}`, {
      cwd: root,
      ignore: ['**/node_modules/**', 'public/**', 'dist/**', 'build/**'],
    }).length > 0;
  const hasStyles = has('css,less,scss,sass');
  const styles: Entries = hasStyles ? { [STYLES]: 'identity-obj-proxy' } : {};
  const forStyles = hasStyles ? ['identity-obj-proxy'] : [];
  switch (transform) {
    case 'native': {
      const { preset, packages } = nativePreset(root);
      return {
        entries: { preset, ...resolution(root, styles) },
        packages: [...packages, ...forStyles],
      };
    }
    case 'next':
      return {
        entries: { transform: babel(['next/babel']), ...resolution(root, styles) },
        packages: forStyles,
      };
    case 'typescript':
      return {
        entries: { transform: babel(['@babel/preset-typescript']) },
        packages: ['@babel/preset-typescript@7'],
      };
    case 'babel': {
      const hasAssets = has('avif,gif,ico,jpg,jpeg,png,svg,webp,woff,woff2');
      const transforms = {
        ...babel(Object.entries(BABEL_PRESETS)),
        ...(hasAssets && { [ASSETS]: 'jest-transform-stub' }),
      };
      // babel-jest runs on Babel 7.
      const presets = Object.keys(BABEL_PRESETS).map((name) => `${name}@7`);
      return {
        entries: { transform: transforms, ...resolution(root, styles), ...untransformed(root) },
        packages: [...presets, ...forStyles, ...(hasAssets ? ['jest-transform-stub'] : [])],
      };
    }
  }
}

/** The App Router runs on a React of its own, which has form actions and hooks that React 18 lacks. */
function reactOfNext(root: string): Entries {
  const next = packageFolder(root, 'next');
  const hasAppRouter = globSync('{src/,}app/**/layout.{js,jsx,tsx}', { cwd: root }).length > 0;
  const isNewer =
    next && holds(next, 'dist/compiled/react-dom/client.js') && majorOf(root, 'next') === 14;
  return hasAppRouter && isNewer && majorOf(root, 'react') === 18
    ? { '^(react(?:/jsx-(?:dev-)?runtime)?|react-dom(?:/client)?)$': 'next/dist/compiled/$1' }
    : {};
}

/** Next.js's own set-up handles styles, images and fonts, and would keep all packages untransformed. */
function nextConfig(root: string): string {
  const { transformIgnorePatterns } = untransformed(root);
  const config = `nextJest({ dir: './' })(${printConfig({ testEnvironment: 'jsdom', ...resolution(root, reactOfNext(root)) })})`;
  const exported = transformIgnorePatterns
    ? `async () => ({\n  ...(await config()),\n  // These packages give Jest ES modules.\n  transformIgnorePatterns: ${printData(transformIgnorePatterns)},\n})`
    : 'config';
  return `import nextJest from 'next/jest.js';\n\nconst config = ${config};\n\nexport default ${exported};\n`;
}

/** What Jest needs to load the project's components. */
export function setUpJest(root: string, setup: RunnerSetup): SetUp {
  const transform = missingTransform(root, setup);
  if (!transform) return { packages: [], changes: [] };
  const create = (text: string): Change[] => [
    { kind: 'write', file: 'jest.config.mjs', edit: () => text },
  ];
  if (transform === 'next' && !setup.configFile)
    return { packages: [], changes: create(nextConfig(root)) };
  const { entries, packages } = settingsFor(root, transform);
  if (!setup.configFile) {
    const dom: Entries = transform === 'native' ? {} : { testEnvironment: 'jsdom' };
    return {
      packages,
      changes: create(`export default ${printConfig({ ...dom, ...entries })};\n`),
    };
  }
  return {
    packages,
    changes: [jestConfigChange(root, relativeTo(root, setup.configFile), entries)],
  };
}
