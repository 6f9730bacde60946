import { expect, test } from 'vitest';
import { createProject } from '../support/project.ts';
import { expectQuietPass, suitesIn, vitestConfig } from '../support/suites.ts';

const suites = suitesIn(new URL('render/suites/', import.meta.url));
const ELSEWHERE = { TZ: 'Asia/Kolkata', LC_ALL: 'de_DE.UTF-8' };
const react = (version) => ({
  dependencies: { react: version, 'react-dom': version, 'react-test-renderer': version },
});

const STORED = {
  'tests/stored.test.tsx': `
    import { render } from 'snappify';
    import { useId } from 'react';
    const Field = ({ count }) => <label htmlFor={useId()}>{count} items<input defaultValue="a" /></label>;
    test('dom', async () => expect(await render(<Field count={2} />)).toMatchInlineSnapshot(\`
<DocumentFragment>
  <label
    for="_r_0_"
  >
    2 items
    <input
      value="a"
    />
  </label>
</DocumentFragment>
\`));
    test('tree', async () => expect(await render(<Field count={2} />, { renderer: 'test-renderer' })).toMatchInlineSnapshot(\`
<label
  htmlFor="_r_0_"
>
  2
   items
  <input
    defaultValue="a"
  />
</label>
\`));`,
};
const files = { ...suites, ...STORED };
const jest = (project, args = [], env = {}) =>
  project.jest(['--ci', '--testTimeout=60000', ...args], { ...ELSEWHERE, ...env });

test('under Jest, in another zone, locale and order', async () => {
  expectQuietPass(await jest(createProject(files), ['--randomize']));
});

test("under Jest with React 18.2, which has no React.act, and the user's fake timers", async () => {
  const project = createProject(files, react('18.2.0'));
  expectQuietPass(await jest(project, ['--fakeTimers={"enableGlobally":true}']));
});

test("under Jest's ES module mode with React 19.1", async () => {
  const project = createProject(files, react('19.1.1'));
  const env = { NODE_OPTIONS: '--experimental-vm-modules' };
  expectQuietPass(
    await jest(project, ['--extensionsToTreatAsEsm=.tsx', '--extensionsToTreatAsEsm=.ts'], env),
  );
});

test("under Vitest in a thread, which cannot change its zone, with the user's fake timers", async () => {
  const project = createProject({
    ...files,
    'setup.js': 'vi.useFakeTimers();',
    'vitest.config.mjs': vitestConfig({ pool: 'threads', setupFiles: ['./setup.js'] }),
  });
  expectQuietPass(await project.vitest([], ELSEWHERE));
});

test('without a DOM it takes the test renderer, or says what to install', async () => {
  const project = createProject({
    ...suites,
    'tests/choice.test.tsx': `
      import { render } from 'snappify';
      test('choice', async () => {
        expect(await render(<p />)).toEqual({ type: 'p', props: {}, children: null });
        await expect(render(<p />, { renderer: 'dom' })).rejects.toThrow('jest-environment-jsdom');
      });`,
    'tests/missing.test.tsx': `
      import { render } from 'snappify';
      jest.mock('react-test-renderer', () => require('react-test-renderer/absent'));
      test('missing', () => expect(render(<p />)).rejects.toThrow('npm install --save-dev react-test-renderer@19'));`,
  });
  const run = await jest(project, ['--env=node', 'choice', 'missing', 'pins']);
  expectQuietPass(run);
  expect(run.output).toContain('Test Suites: 3 passed');
});
