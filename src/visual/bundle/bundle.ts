import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { InlineConfig } from 'vite';
import { replacedModulesOf, type ReplacedModule } from '../../model/data.ts';
import { messageOf, SnappifyError } from '../../model/errors.ts';
import type { VisualSettings } from '../../model/visual-settings.ts';
import { cacheFolderOf } from '../../store/root.ts';
import { BUNDLE_PATH, type Site } from '../browser/server.ts';
import { loadPeer } from '../load-peer.ts';
import { ROOM, ROOT_ID } from '../page-api.ts';
import { servablePath } from '../project-path.ts';
import type { FileFailure } from '../results.ts';
import { buildEntries, runOrder, type BuiltEntry, type ImportGraph } from './build-entries.ts';
import { answerableImports } from './answerable-imports.ts';
import { replaceableModules } from './replaceable.ts';
import { sourceConfig } from './vite-config.ts';

/** The cases of one source file, as JSX that imports as if it stood beside that file. */
export interface CaseModule {
  source: string;
  text: string;
  replaced?: ReplacedModule[];
}

export interface PageFiles {
  /** The script that sets `window.snappifyPage`. */
  entryFile: string;
  /** What an import of `snappify` gets, since the package itself needs Node. */
  packageStandIn: string;
}

export interface BundledModule {
  source: string;
  page: string;
  script: string;
}

export interface Bundle {
  site: Site;
  modules: BundledModule[];
  failures: FileFailure[];
}

/** Our own files must get the project's copies, wherever Snappify is installed. */
const PEERS = ['react', 'react-dom', '@testing-library/dom', '@testing-library/user-event'];

const pageOf = (pageApi: BuiltEntry, entry: BuiltEntry): string => `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><link rel="icon" href="data:,">
<style>:where(body){margin:0}#${ROOT_ID}{display:flow-root;padding:${ROOM}px}</style>
${[...new Set([...pageApi.styles, ...entry.styles])].map((href) => `<link rel="stylesheet" href="${encodeURI(href)}">`).join('')}
<script type="module" src="${pageApi.script}"></script>
</head><body><div id="${ROOT_ID}"></div></body></html>`;

function entryText(root: string, entryFile: string, stylesheets: string[]): string {
  const sheets = stylesheets.map((sheet) =>
    fs.existsSync(path.resolve(root, sheet)) ? path.resolve(root, sheet) : sheet,
  );
  return [...sheets, entryFile].map((file) => `import ${JSON.stringify(file)};`).join('\n');
}

const causeOf = (error: unknown): string =>
  stripVTControlCharacters(messageOf(error))
    .replace(/^Build failed with \d+ errors?:\s*|\n\s+at .*/g, '')
    .trim();

/** A failed build holds one fault or several, and a fault may name its module. */
const faultsIn = (error: unknown): { id?: string }[] =>
  (error as { errors?: object[] }).errors ?? [error as object];

/** Bundles the modules together. One that cannot be bundled costs only itself. */
export async function bundle(
  root: string,
  { entryFile, packageStandIn }: PageFiles,
  modules: CaseModule[],
  settings: VisualSettings,
): Promise<Bundle> {
  // For React's readable errors, whatever the shell says.
  process.env['NODE_ENV'] = 'development';
  const vite = await loadPeer(root, 'vite');
  const config: InlineConfig = vite.mergeConfig(
    await sourceConfig(vite, root, settings.viteConfig),
    {
      plugins: [
        answerableImports(root),
        replaceableModules(
          root,
          replacedModulesOf(
            modules.flatMap(({ replaced = [] }) => replaced.map((module) => ({ module }))),
          ),
        ),
      ],
      cacheDir: path.join(cacheFolderOf(root), 'vite'),
      resolve: { alias: [{ find: /^snappify$/, replacement: packageStandIn }], dedupe: PEERS },
    },
  );
  const folders = (settings.serve ?? []).map((given) => servablePath(root, given, 'visual.serve'));
  if (config.publicDir !== false) {
    folders.push(path.resolve(config.root!, config.publicDir ?? 'public'));
  }
  const site: Site = { root, folders, files: new Map() };
  const result: Bundle = { site, modules: [], failures: [] };

  const idOf = (source: string) => vite.normalizePath(path.join(root, `${source}.snappify.jsx`));
  const entryId = idOf('entry');
  const build = (group: CaseModule[], graph: ImportGraph) => {
    const texts = new Map(group.map(({ source, text }) => [idOf(source), text]));
    texts.set(entryId, entryText(root, entryFile, settings.stylesheets ?? []));
    return buildEntries(vite, config, texts, graph);
  };
  let entryChecked: Promise<unknown> | undefined;
  const checkEntry = () =>
    (entryChecked ??= build([], new Map()).catch((error: unknown) => {
      const cause = `The page could not be bundled: ${causeOf(error)}`;
      const remedy = 'Check visual.stylesheets and visual.viteConfig in the config.';
      throw new SnappifyError({ cause, remedy }, { cause: error });
    }));

  const attempt = async (group: CaseModule[]): Promise<void> => {
    if (group.length === 0) return;
    const graph: ImportGraph = new Map();
    try {
      const { files, entries } = await build(group, graph);
      for (const [url, content] of files) site.files.set(url, content);
      for (const { source } of group) {
        const entry = entries.get(idOf(source))!;
        const page = `${BUNDLE_PATH}page-${result.modules.length}.html`;
        site.files.set(page, pageOf(entries.get(entryId)!, entry));
        result.modules.push({ source, page, script: entry.script });
      }
    } catch (error) {
      await checkEntry();
      const rest = group.filter(({ source }) => {
        const reached = runOrder(graph, idOf(source));
        const own = faultsIn(error).find(({ id }) => group.length === 1 || reached.includes(id!));
        const message = own && `It could not be bundled: ${causeOf(own)}`;
        if (message) result.failures.push({ source, message });
        return !own;
      });
      const half = rest.length < group.length ? 0 : rest.length / 2;
      await attempt(rest.slice(0, half));
      await attempt(rest.slice(half));
    }
  };
  await attempt(modules);
  return result;
}
