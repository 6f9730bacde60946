import path from 'node:path';
import type { InlineConfig, Plugin, Rollup } from 'vite';
import { digest } from '../../store/digest.ts';
import { BUNDLE_PATH } from '../browser/server.ts';
import type { Vite } from './vite-config.ts';

/** Which modules each module imports, in the order of its import statements. */
export type ImportGraph = Map<string, readonly string[]>;

export interface BuiltEntry {
  script: string;
  styles: string[];
}

export interface Build {
  files: Map<string, string | Uint8Array>;
  entries: Map<string, BuiltEntry>;
}

/** The modules that `id` leads to, in the order in which they run. */
export function runOrder(graph: ImportGraph, id: string, seen = new Set<string>()): string[] {
  if (seen.has(id)) return [];
  seen.add(id);
  return [...(graph.get(id) ?? []).flatMap((next) => runOrder(graph, next, seen)), id];
}

/**
 * Vite orders styles by chunk, and chunks depend on what else is in the build. With a chunk for
 * each stylesheet they can go in import order, so a file looks the same alone as among others.
 */
function describeEntries(graph: ImportGraph, bundle: Rollup.OutputBundle): Build['entries'] {
  const chunks = Object.values(bundle).filter((output) => output.type === 'chunk');
  const chunkGraph = new Map(chunks.map((chunk) => [chunk.fileName, chunk.imports]));
  const chunkOf = new Map(chunks.flatMap((chunk) => chunk.moduleIds.map((id) => [id, chunk])));
  const describe = (entry: Rollup.OutputChunk): BuiltEntry => {
    const loaded = new Set(runOrder(chunkGraph, entry.fileName));
    const styles = runOrder(graph, entry.facadeModuleId!).flatMap((id) => {
      const chunk = chunkOf.get(id);
      return chunk && loaded.has(chunk.fileName) ? [...chunk.viteMetadata!.importedCss] : [];
    });
    return {
      script: `/${entry.fileName}`,
      styles: [...new Set(styles)].map((file) => `/${file}`),
    };
  };
  const entries = chunks.filter((chunk) => chunk.isEntry && chunk.facadeModuleId);
  return new Map(entries.map((entry) => [entry.facadeModuleId!, describe(entry)]));
}

/** Bundles module texts, by id, in memory. `graph` is filled in even if that fails. */
export async function buildEntries(
  vite: Vite,
  config: InlineConfig,
  texts: Map<string, string>,
  graph: ImportGraph,
): Promise<Build> {
  let entries: Build['entries'] = new Map();
  const plugin: Plugin = {
    name: 'snappify:entries',
    enforce: 'pre',
    resolveId: (id) => (texts.has(id) ? id : null),
    load: (id) => texts.get(id),
    moduleParsed: ({ id, importedIds }) => void graph.set(id, importedIds),
    generateBundle: (_options, bundle) => void (entries = describeEntries(graph, bundle)),
  };
  const stylesheetChunk = (id: string) => (vite.isCSSRequest(id) ? digest(id, 12) : undefined);
  const built = await vite.build({
    ...config,
    plugins: [plugin, config.plugins],
    base: '/',
    logLevel: 'silent',
    build: {
      write: false,
      outDir: path.join(config.cacheDir!, 'unused'),
      target: 'esnext',
      minify: false,
      modulePreload: false,
      reportCompressedSize: false,
      assetsDir: BUNDLE_PATH.slice(1, -1),
      rollupOptions: {
        input: [...texts.keys()],
        preserveEntrySignatures: 'strict',
        output: { manualChunks: stylesheetChunk },
      },
    },
  });
  const outputs = ([built].flat() as Rollup.RollupOutput[]).flatMap(({ output }) => output);
  const files = new Map(
    outputs.map((file) => [`/${file.fileName}`, file.type === 'chunk' ? file.code : file.source]),
  );
  return { files, entries };
}
