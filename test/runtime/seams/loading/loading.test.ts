import { test } from 'vitest';
import { createProject } from '../../../support/project.ts';
import { REQUEST_CLIENTS } from '../../../support/request-clients.ts';
import { vitestConfig } from '../../../support/suites.ts';
import { appFiles, JEST_SETUP } from './app.ts';
import { expectHarmless } from './check.ts';

test('under Jest and jsdom, no action runs, and no value of this machine is stored', async () => {
  const project = createProject({ ...appFiles('process.env'), 'setup.cjs': JEST_SETUP });
  const config = project.read('jest.config.cjs');
  project.write('jest.config.cjs', config.replace('{', `{ setupFiles: ['./setup.cjs'],`));
  await expectHarmless(project, (env) => project.jest([], env));
});

test('under Vitest and happy-dom too, in threads that share their modules', async () => {
  const project = createProject(
    {
      ...appFiles('import.meta.env'),
      'package.json': JSON.stringify({ name: 'app', devDependencies: { vitest: '*' } }),
      'jest.config.cjs': null,
      'vitest.config.mjs': vitestConfig({
        environment: 'happy-dom',
        pool: 'threads',
        isolate: false,
        env: { FOR_TESTS: 'meant for tests' },
      }),
    },
    { dependencies: REQUEST_CLIENTS },
  );
  await expectHarmless(project, (env) => project.vitest([], env));
});
