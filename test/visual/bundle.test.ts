import { expect, test } from 'vitest';
import { bundle } from '../../src/visual/bundle/bundle.ts';
import { createFolder } from '../support/folder.ts';

function project(files) {
  const folder = createFolder({ 'package.json': {}, 'stage.js': '', ...files });
  const bundleOf = (sources, settings = {}) => {
    const modules = sources.map((source) => ({ source, text: `export * from './${source}';` }));
    const empty = folder.at('stage.js');
    return bundle(folder.root, { entryFile: empty, packageStandIn: empty }, modules, settings);
  };
  return { ...folder, bundleOf };
}

/** The classes that the first module's page styles, in order. */
function classesOf({ site, modules }) {
  const links = site.files.get(modules[0].page).matchAll(/stylesheet" href="(.*?)"/g);
  return [...links].flatMap(([, href]) => String(site.files.get(href)).match(/\.\w+/g));
}

test('styles keep their import order, whatever else is bundled', async () => {
  const { bundleOf } = project({
    'a.js': "import './own.css'; import './shared.js'; import './last.css';",
    'b.js': "import './shared.js'; import './other.css';",
    'shared.js': "import './shared.css';",
    ...Object.fromEntries(
      ['global', 'own', 'shared', 'last', 'other'].map((name) => [
        `${name}.css`,
        `.${name} { top: 0 }`,
      ]),
    ),
  });
  const settings = { stylesheets: ['global.css'] };
  const order = ['.global', '.own', '.shared', '.last'];
  expect(classesOf(await bundleOf(['a.js'], settings))).toEqual(order);
  expect(classesOf(await bundleOf(['a.js', 'b.js'], settings))).toEqual(order);
});

test('a module that cannot be bundled costs only those that import it', async () => {
  const { bundleOf } = project({
    'sound.js': 'export const a = 1;',
    'unresolved.js': "import 'not-installed';",
    'importer.js': "import './broken.js';",
    'broken.js': 'let = = 1;',
    'unexported.js': "export { absent } from './sound.js';",
  });
  const { modules, failures } = await bundleOf([
    'unresolved.js',
    'importer.js',
    'sound.js',
    'unexported.js',
  ]);
  expect(modules.map(({ source }) => source)).toEqual(['sound.js']);
  expect(Object.fromEntries(failures.map(({ source, message }) => [source, message]))).toEqual({
    'unresolved.js': expect.stringContaining('not-installed'),
    'importer.js': expect.stringContaining('broken.js'),
    'unexported.js': expect.stringContaining('absent'),
  });
});

test("the project's Vite config applies, and writes nothing", async () => {
  const { bundleOf, list } = project({
    'vite.config.mjs': `import fs from 'node:fs';
      const at = (file) => new URL(file, import.meta.url).pathname;
      export default {
        resolve: { alias: { '~': at('lib') } },
        define: { EDITION: '"from the config"' },
        build: { lib: { entry: 'absent.js' } },
        plugins: [{ name: 'stats', closeBundle: () => fs.writeFileSync(at('stats.html'), '') }],
      };`,
    'a.js': "export * from '~/edition.js';",
    'lib/edition.js': 'export const edition = EDITION;',
  });
  const before = list();
  const { site, modules } = await bundleOf(['a.js']);
  expect(site.files.get(modules[0].script)).toContain('from the config');
  expect(list()).toEqual(before);
  expect((await bundleOf(['a.js'], { viteConfig: false })).failures).toHaveLength(1);
});

test('bad settings are refused with their name', async () => {
  const { bundleOf } = project({ 'a.js': '', 'bad.config.mjs': 'throw new Error("no such mode")' });
  const refusal = (settings) => expect(bundleOf(['a.js'], settings)).rejects;
  await refusal({ stylesheets: ['absent.css'] }).toThrow(/absent\.css[^]*visual\.stylesheets/);
  await refusal({ viteConfig: 'bad.config.mjs' }).toThrow(/bad\.config\.mjs.*no such mode/);
  await refusal({ serve: ['..'] }).toThrow('visual.serve names .., which lies outside the project');
});
