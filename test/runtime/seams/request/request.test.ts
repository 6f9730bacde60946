import { expect, test } from 'vitest';
import { stamp } from '../../../../src/store/ownership.ts';
import { createProject } from '../../../support/project.ts';
import { REQUEST_CLIENTS } from '../../../support/request-clients.ts';
import { expectQuietPass, suitesIn, vitestConfig } from '../../../support/suites.ts';
import { startServer } from './support.ts';

const suites = suitesIn(new URL('suites/', import.meta.url));
const CLOSED = 'tests/closed.test.tsx';

const createApp = (files = {}) =>
  createProject(
    { ...suites, [CLOSED]: stamp(suites[CLOSED], 'src/Eager.tsx'), ...files },
    { dependencies: REQUEST_CLIENTS },
  );

function expectOnlyTheUsersRequests(hits: string[]) {
  const paths = new Set(hits.map((hit) => hit.split(' ')[1]));
  expect([...paths].sort()).toEqual(['/allowed/hook', '/allowed/test']);
}

test.each(['jsdom', '@happy-dom/jest-environment'])('under Jest and %s', async (dom) => {
  const { hits, env } = await startServer();
  const flags = [`--env=${dom}`, '--setupFilesAfterEnv=./tests/setup.ts', '--testTimeout=60000'];
  expectQuietPass(await createApp().jest(flags, env));
  expectOnlyTheUsersRequests(hits);
});

test.each([
  ['jsdom', { isolate: true }],
  ['happy-dom', { isolate: true }],
])('under Vitest and %s, with %o', async (environment, options) => {
  const { hits, env } = await startServer();
  const config = vitestConfig({ environment, setupFiles: ['./tests/setup.ts'], ...options });
  expectQuietPass(await createApp({ 'vitest.config.mjs': config }).vitest([], env));
  expectOnlyTheUsersRequests(hits);
});
