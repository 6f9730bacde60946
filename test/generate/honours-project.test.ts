import fs from 'node:fs';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.ts';
import { component, GLOB, reportOf } from '../support/cli.ts';

const json = JSON.stringify;
const BASE = { jsx: 'react-jsx', strict: true, module: 'esnext', moduleResolution: 'bundler' };
const tone = (value: string) => `export type Tone = '${value}';`;
const using = (from: string, head = '') =>
  component('Badge', 'tone: Tone', `${head}import type { Tone } from '${from}';`);

test('each source is read under its own nearest tsconfig, whatever its form', async () => {
  const project = createProject({
    'tsconfig.json': null,
    'base/tsconfig.json': json({ compilerOptions: { ...BASE, paths: { '@/*': ['./lib/*'] } } }),
    'base/lib/tone.ts': tone('extended'),
    'src/extending/tsconfig.json': json({ extends: '../../base/tsconfig' }),
    'src/extending/Badge.tsx': using('@/tone'),
    'src/extending/wrong.ts': 'export const count: number = "text"; missing();',

    'node_modules/shared-config/tsconfig.json': json({ compilerOptions: { jsx: 'react' } }),
    'src/older/tsconfig.json': json({
      extends: 'shared-config/tsconfig.json',
      compilerOptions: {
        target: 'es5',
        module: 'commonjs',
        moduleResolution: 'node',
        importsNotUsedAsValues: 'error',
        suppressImplicitAnyIndexErrors: true,
        baseUrl: 'lib',
        paths: { '~/*': ['deep/*'] },
      },
    }),
    'src/older/lib/tone.ts': tone('based'),
    'src/older/lib/deep/tone.ts': tone('aliased'),
    'src/older/Badge.tsx': using('tone', "import * as React from 'react';"),
    'src/older/aliased/Badge.tsx': using('~/tone', "import * as React from 'react';"),

    'src/vite/tsconfig.json': json({
      files: [],
      references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }],
    }),
    'src/vite/tsconfig.node.json': json({ include: ['vite.config.ts'] }),
    'src/vite/tsconfig.app.json': json({
      compilerOptions: { ...BASE, paths: { '@/*': ['./app/*'] } },
      include: ['app'],
    }),
    'src/vite/app/tone.ts': tone('referenced'),
    'src/vite/app/Badge.tsx': using('@/tone'),

    'src/bare/tone.ts': tone('unconfigured'),
    'src/bare/Badge.tsx': using('./tone'),
    'src/lost/tsconfig.json': json({ extends: '../../absent.json', compilerOptions: BASE }),
    'src/lost/Badge.tsx': using('nowhere'),
    'src/lost/Other.tsx': component('Other'),
    'src/broken/tsconfig.json': '{\n  "compilerOptions": {,\n}',
    'src/broken/Badge.tsx': component('Badge'),
    'src/circle/tsconfig.json': json({ extends: './tsconfig.json' }),
    'src/circle/Badge.tsx': component('Badge'),
  });
  const report = await reportOf(project, [GLOB], 1);
  const testIn = (folder: string) => project.read(`tests/${folder}/Badge.test.tsx`);
  expect(testIn('extending')).toContain('tone="extended"');
  expect(testIn('extending')).not.toContain('React');
  expect(testIn('older')).toContain('tone="based"');
  expect(testIn('older')).toContain('import * as React from "react"');
  expect(testIn('older/aliased')).toContain('tone="aliased"');
  expect(testIn('vite/app')).toContain('tone="referenced"');
  expect(testIn('bare')).toContain('tone="unconfigured"');
  expect(report.of['src/lost/Badge.tsx'].notices.join()).toMatch(/tone.*resolve|resolve.*tone/);
  expect(report.of['src/broken/Badge.tsx'].error).toContain('src/broken/tsconfig.json:2');
  expect(report.of['src/circle/Badge.tsx'].error).toMatch(/circular/i);
  expect(report.notices).toEqual([
    expect.stringMatching(/src\/lost\/tsconfig\.json.*absent\.json/),
  ]);
  expect((await reportOf(project, ['src/lost'])).notices).toEqual(report.notices);

  await reportOf(project, ['src/vite/app', '--tsconfig=base/tsconfig.json']);
  expect(testIn('vite/app')).toContain('tone="extended"');
});

test("tests take the project's module style and Prettier settings, and type-check", async () => {
  const project = createProject({
    'package.json': json({ type: 'module', devDependencies: { jest: '*' } }),
    'tsconfig.json': json({
      compilerOptions: {
        module: 'nodenext',
        jsx: 'react',
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        noUnusedLocals: true,
        verbatimModuleSyntax: true,
        types: ['jest'],
      },
    }),
    '.prettierrc': json({
      semi: false,
      overrides: [{ files: 'tests/**', options: { singleQuote: true } }],
    }),
    '.editorconfig': '[*]\nindent_style = tab\n',
    'src/Badge.tsx': component('Badge', 'label: string', "import React from 'react';"),
    'src/Badge.stories.tsx': "export default { title: 'Badge' };",
  });
  await reportOf(project, [GLOB, 'src/*.stories.tsx']);
  expect(project.read('tests/Badge.stories.test.tsx')).toContain("'../src/Badge.stories.js'");
  const text = project.read('tests/Badge.test.tsx');
  expect(text).toContain("import React from 'react'\n");
  expect(text).toContain("import { Badge } from '../src/Badge.js'\n");
  expect(text).toContain("\n\ttest('required props only'");
  expect(await project.tsc()).toMatchObject({ status: 0, output: '' });
});

test("a workspace's linked packages are read, and seen to change", async () => {
  const project = createProject({
    '../../package.json': json({ private: true, workspaces: ['packages/*'] }),
    '../ui/package.json': json({ name: 'ui', types: 'dist/index.d.ts' }),
    '../ui/dist/.keep': '',
    // As pnpm lays a package out.
    'node_modules/.pnpm/sizes@1/node_modules/sizes/index.d.ts': tone('stored'),
    'src/Badge.tsx': using('ui'),
    'src/sized/Badge.tsx': using('sizes'),
  });
  fs.symlinkSync(project.at('../ui'), project.at('node_modules/ui'));
  fs.symlinkSync('.pnpm/sizes@1/node_modules/sizes', project.at('node_modules/sizes'));
  expect((await reportOf(project)).of['src/Badge.tsx'].notices.join()).toContain('resolve');
  expect(project.read('tests/sized/Badge.test.tsx')).toContain('tone="stored"');

  project.write('../ui/source.ts', tone('unused'));
  for (const [file, text, value] of [
    ['dist/index.d.ts', tone('built'), 'built'],
    ['dist/index.d.ts', tone('rebuilt'), 'rebuilt'],
    ['package.json', json({ name: 'ui', types: 'source.ts' }), 'unused'],
    ['source.ts', tone('edited'), 'edited'],
  ]) {
    project.write(`../ui/${file}`, text);
    await reportOf(project);
    expect(project.read('tests/Badge.test.tsx')).toContain(`tone="${value}"`);
  }
});
