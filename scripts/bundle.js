// A runner loads these entries anew for each test file, and one module loads faster than a hundred.
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const dist = fileURLToPath(new URL('../dist', import.meta.url));
const compiled = path.join(dist, 'esm');

const bundle = (entries, output) =>
  build({
    input: Object.fromEntries(
      entries.map((name) => [`entries/${name}`, path.join(compiled, `entries/${name}.js`)]),
    ),
    platform: 'node',
    // Only a small part of these is used, and Jest 27 would find fast-check's ES module.
    external: (id) =>
      id.endsWith('.cjs') ||
      !(id.startsWith('.') || path.isAbsolute(id) || /^(diff|fast-check|pure-rand)(\/|$)/.test(id)),
    output: { chunkFileNames: 'shared/[name].js', ...output },
  });

// Jest loads packages as CommonJS, where `import()` needs a flag.
await bundle(
  [
    'index',
    'setup',
    'jest-auto-snapshots',
    'mount',
    'storybook',
    'play',
    'visual',
    'probe',
    'probe-preload',
    'jest-reporter',
  ],
  {
    dir: path.join(dist, 'cjs'),
    format: 'cjs',
    exports: 'named',
    esModule: true,
    dynamicImportInCjs: false,
    strict: true,
    paths: (id) => (id.endsWith('.cjs') ? '../esm/visual/jsdom/browser-process-path.cjs' : id),
  },
);
fs.writeFileSync(path.join(dist, 'cjs/package.json'), '{ "type": "commonjs" }\n');
fs.cpSync(compiled, path.join(dist, 'cjs'), {
  recursive: true,
  filter: (file) => file.endsWith('.d.ts') || fs.statSync(file).isDirectory(),
});

// Jest 27, and TypeScript's older resolution, know no exports map, and look for a folder instead.
for (const name of ['jest-auto-snapshots', 'mount', 'play', 'setup', 'storybook', 'visual']) {
  const entry = `../dist/cjs/entries/${name}`;
  const manifest = JSON.stringify({ main: `${entry}.js`, types: `${entry}.d.ts` }, null, 2);
  fs.mkdirSync(path.join(dist, '..', name), { recursive: true });
  fs.writeFileSync(path.join(dist, '..', name, 'package.json'), `${manifest}\n`);
}

// For Vitest's browser mode. It holds the fake timers, which ask for Node's modules wherever a
// page has a `process`.
await build({
  input: path.join(compiled, 'entries/browser.js'),
  platform: 'neutral',
  resolve: { mainFields: ['main'] },
  external: [/^react/, /^@testing-library\//],
  plugins: [
    {
      name: 'without-node',
      resolveId: (id) => (isBuiltin(id) ? '\0built-in' : null),
      load(id) {
        if (id === '\0built-in') return 'module.exports = {};';
        return path.basename(id) === 'node.js' ? 'export const node = undefined;' : null;
      },
    },
  ],
  output: { file: path.join(compiled, 'entries/browser.js'), format: 'esm' },
});

// These take the place of the compiled entries. The runtime tells ES modules by the lack of `require`.
await bundle(
  ['index.esm', 'setup.esm', 'mount.esm', 'storybook.esm', 'jest-auto-snapshots', 'probe'],
  {
    dir: compiled,
    format: 'esm',
    polyfillRequire: false,
  },
);
