import { expect, test } from 'vitest';
import { createProject, run } from '../support/project.ts';

// Names may be added to these lists. None may leave them.
const EXPORTS = {
  snappify: [
    'DayjsWith',
    'ExpoRouterAt',
    'FakerWith',
    'InsideRenderHelper',
    'ReactRouterAt',
    'TanStackRouterAt',
    'WithData',
    'activateLingui',
    'answer',
    'configure',
    'controlOf',
    'createApiStore',
    'default',
    'defineConfig',
    'factory',
    'fixture',
    'render',
    'renderWith',
    'snap',
  ],
  'snappify/jest-auto-snapshots': ['configure', 'default'],
  'snappify/mount': ['mount'],
  'snappify/play': ['playCase'],
  'snappify/setup': [],
  'snappify/storybook': ['snapStories'],
  'snappify/visual': ['generateImage', 'setDefaultOptions'],
  'snappify/vite': ['answerImports'],
};
const TYPES = {
  snappify: [
    'Answer',
    'CheckContext',
    'Checks',
    'Config',
    'CustomCheck',
    'DataOf',
    'NamedCase',
    'Play',
    'PlayContext',
    'PropOf',
    'RenderOptions',
    'SnapOptions',
    'Steps',
  ],
  'snappify/mount': ['MountOptions'],
  'snappify/storybook': ['SnapStoriesOptions'],
  'snappify/visual': ['ImageOptions', 'InterceptedRequest'],
};
const SHARED = [
  '--testsRoot',
  '--sourceRoot',
  '--suffix',
  '--ignore',
  '--maxCases',
  '--seed',
  '--runner',
  '--renderer',
  '--tsconfig',
  '--config',
  '--json',
  '--help',
];
const FLAGS = {
  '': [
    '--run',
    '--check',
    '--refresh',
    '--strict',
    '--force',
    '--watch',
    '--tune',
    '--fix',
    '--changed',
    '--shard',
    '--version',
  ],
  init: ['--yes', '--dry-run', '--shard', '--ci', '--agents', '--no-agents'],
  update: ['--accept', '--markdown'],
  diff: ['--markdown', '--exit-code', '--pictures', '--install', '--no-install'],
  show: ['--case', '--props', '--html', '--picture'],
  review: ['--accept', '--markdown', '--changed'],
  explain: [],
  fuzz: [],
  stories: ['--check', '--refresh', '--force'],
  visual: ['--update', '--filter', '--shard', '--changed', '--a11y', '--browser'],
};

const project = createProject({
  'types.ts': Object.entries(TYPES)
    .map(([entry, names]) => `export type { ${names.join(', ')} } from '${entry}';`)
    .join('\n'),
});

test.each(['await import', 'require'])('the entries, through %s', async (load) => {
  const script = `import { createRequire } from 'node:module'; const require = createRequire(process.cwd() + '/');
    const { exports } = require('snappify/package.json');
    const names = {};
    for (const entry of Object.keys(exports).filter((key) => !key.endsWith('.json')).map((key) => 'snappify' + key.slice(1))) {
      names[entry] = Object.keys(${load}(entry)).sort();
    }
    console.log(JSON.stringify(names));`;
  const { output } = await run(project.root, process.execPath, [
    '--input-type=module',
    '--eval',
    script,
  ]);
  expect(JSON.parse(output)).toEqual(EXPORTS);
});

test('the kinds of answer', async () => {
  const script = `console.log(Object.keys(require('snappify').answer).sort().join(' '))`;
  const { output } = await run(project.root, process.execPath, ['--eval', script]);
  expect(output.trim()).toBe(
    'atom context cookie element emits endpoint externalStore failed given hook loader loading localStorage members message method operation query recorded redux request resolves returns screenWidth search searchParam serverError sessionStorage standIns store swr variable',
  );
});

test('the types', async () => {
  expect((await project.tsc()).output).toBe('');
});

test.each(Object.entries(FLAGS))('the flags of "snappify %s"', async (command, own) => {
  const { output } = await project.snappify([command, '--help'].filter(Boolean));
  const flags = [...output.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag);
  expect(new Set(flags)).toEqual(new Set([...SHARED, ...own]));
});
