import { expect, test } from 'vitest';
import { setUpVitest } from '../../src/init/set-up-vitest.ts';
import { readRunnerSetup } from '../../src/project/runner-setup.ts';
import { createProject } from '../support/project.ts';

test.each([
  ['3.1.0', ['vitest.config.mjs']],
  ['4.0.0', []],
])('with @vitejs/plugin-react %s, a new Vitest gets the configs %j', (version, files) => {
  const { root } = createProject({
    'package.json': JSON.stringify({ devDependencies: { '@vitejs/plugin-react': version } }),
    'node_modules/@vitejs/plugin-react/package.json': JSON.stringify({ version }),
    'vite.config.js': `import react from '@vitejs/plugin-react'; export default { plugins: [react()] };`,
  });
  expect(setUpVitest(root, readRunnerSetup(root, 'vitest')).changes).toMatchObject(
    files.map((file) => ({ file })),
  );
});
