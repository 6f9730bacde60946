import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { InlineConfig, Plugin, PluginOption, UserConfig } from 'vite';
import { messageOf, UsageError } from '../../model/errors.ts';
import { configText, findConfig } from '../../project/config-text.ts';

export type Vite = typeof import('vite');

/** Plugins that take over the build to make an application, or that check or publish it. */
const APPLICATION_PLUGINS =
  /^(react-router|remix|tanstack-(react-)?start|vike|laravel|nitro|storybook|sentry|vite:(dts|legacy|singlefile|compression)|unplugin-dts|vite-plugin-(pwa|checker|cloudflare|eslint))/;

async function componentPlugins(option: PluginOption): Promise<Plugin[]> {
  const plugin = await option;
  if (Array.isArray(plugin)) return (await Promise.all(plugin.map(componentPlugins))).flat();
  if (!plugin || APPLICATION_PLUGINS.test((plugin as Plugin).name)) return [];
  // These two hooks are where plugins write files.
  return [{ ...(plugin as Plugin), writeBundle: undefined, closeBundle: undefined }];
}

/** From version 8 on, Vite compiles with Oxc in place of esbuild. */
const hasOxc = (vite: Vite): boolean => 'rolldownVersion' in vite;

/** Vite reads JSX only in .jsx and .tsx files, while Babel's users also have it in .js. */
const jsxInJs = (vite: Vite): Plugin => ({
  name: 'snappify:jsx-in-js',
  enforce: 'pre',
  async transform(code, id) {
    if (!id.endsWith('.js') || id.includes('/node_modules/') || !/<\/|\/>/.test(code)) return null;
    const transformed = hasOxc(vite)
      ? await vite.transformWithOxc(code, id, { lang: 'jsx', jsx: { runtime: 'automatic' } })
      : await vite.transformWithEsbuild(code, id, { loader: 'jsx', jsx: 'automatic' });
    return transformed.code;
  },
});

function defaultsFor(vite: Vite): UserConfig {
  return {
    plugins: [jsxInJs(vite)],
    resolve: { tsconfigPaths: true },
    // Other bundlers supply these.
    define: { 'process.env': '{}', global: 'globalThis' },
  };
}

async function readOwnConfig(vite: Vite, root: string, file: string | undefined) {
  const environment = { command: 'build', mode: 'development' } as const;
  try {
    const named = file && path.resolve(root, file);
    return (await vite.loadConfigFromFile(environment, named, root, 'silent'))?.config;
  } catch (error) {
    const cause = `The Vite config could not be loaded: ${messageOf(error)}`;
    const remedy = 'Mend it, or set visual.viteConfig to another file or to false.';
    throw new UsageError({ file, cause, remedy }, { cause: error });
  }
}

/** Next.js lets a PostCSS config list plugins by name, which Vite refuses. */
async function namedPostcssPlugins(root: string): Promise<UserConfig> {
  const file = findConfig(root, ['postcss.config']);
  if (!file || !/plugins["']?\s*:\s*\[\s*\[?\s*["']/.test(configText(file))) return {};
  const load = async (location: string): Promise<unknown> =>
    ((await import(pathToFileURL(location).href)) as { default: unknown }).default;
  const { plugins } = (await load(file)) as { plugins: (string | [string, object])[] };
  const made = plugins.map(async (entry) => {
    const [name, options] = typeof entry === 'string' ? [entry] : entry;
    return ((await load(createRequire(file).resolve(name))) as (given?: object) => never)(options);
  });
  return { css: { postcss: { plugins: await Promise.all(made) } } };
}

/** The part of the project's Vite config that says how to read its sources. */
export async function sourceConfig(
  vite: Vite,
  root: string,
  file: string | false | undefined,
): Promise<InlineConfig> {
  const own = file === false ? undefined : await readOwnConfig(vite, root, file);
  const {
    build: _build,
    builder: _builder,
    environments: _all,
    ...kept
  } = own ?? { ...defaultsFor(vite), ...(await namedPostcssPlugins(root)) };
  // A tsconfig may say `preserve`, and leave JSX to a framework.
  const jsx: UserConfig = hasOxc(vite)
    ? { oxc: { jsx: { runtime: 'automatic' } } }
    : ({ esbuild: { jsx: 'automatic' } } as UserConfig);
  return {
    ...(kept.esbuild ? kept : vite.mergeConfig(jsx, kept)),
    root: path.resolve(root, kept.root ?? ''),
    plugins: await componentPlugins(kept.plugins),
    mode: 'development',
    configFile: false,
  };
}
