// Loading its modules one by one would be half of a run that has nothing to do.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const compiled = fileURLToPath(new URL('../dist/esm', import.meta.url));
const fileOf = (name) => path.join(compiled, `${name}.js`);

/** Each of `names` takes the place of its compiled file. */
const bundle = (names, output) =>
  build({
    input: Object.fromEntries(names.map((name) => [name, fileOf(name)])),
    platform: 'node',
    preserveEntrySignatures: 'strict',
    // The bundler's own helpers are no dependency.
    external: (id) => !(/^(\.|@oxc-project\/)/.test(id) || path.isAbsolute(id)),
    output: { dir: compiled, format: 'esm', polyfillRequire: false, ...output },
  });

/** The modules that every run loads, but for those of the command line itself. */
function coreModules(graph) {
  const found = new Set([fileOf('cli/main')]);
  for (const id of found)
    for (const next of graph.getModuleInfo(id)?.importedIds ?? []) found.add(next);
  return new Set([...found].filter((id) => !id.startsWith(path.join(compiled, 'cli'))));
}

await bundle(['generate/write/format-worker']);

// Together, so that they share one copy of each class. The last two are required by their paths.
let core;
await bundle(
  ['cli/main', 'entries/compiler-process', 'analyzer/analyzer', 'fixtures/cases/choose-cases'],
  {
    // One folder deep, where the paths that code takes from `import.meta.url` hold.
    chunkFileNames: 'command/[name].js',
    codeSplitting: {
      groups: [
        {
          debugName: 'core',
          name: (id, graph) => ((core ??= coreModules(graph)).has(id) ? 'core' : null),
        },
      ],
    },
  },
);
