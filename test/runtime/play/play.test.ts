import { expect, test } from 'vitest';
import { createProject } from '../../support/project.ts';
import { expectQuietPass, suitesIn, vitestConfig } from '../../support/suites.ts';

const suites = suitesIn(new URL('suites/', import.meta.url));

function expectSteps(project) {
  const stored = project.read('tests/__snapshots__/play.test.tsx.snap').split('exports[').slice(1);
  expect(stored).toHaveLength(2);
  expect(stored.find((text) => /^`along the way( >|:) empty 1`/.test(text))).toContain('value=""');
  expect(stored.find((text) => text.startsWith('`along the way 1`'))).toContain('value="filled"');
}

test('under Jest', async () => {
  const project = createProject({
    ...suites,
    'tests/missing.test.tsx': `
      import { render } from 'snappify';
      jest.mock('@testing-library/dom', () => require('@testing-library/dom/absent'));
      test('checks need no library', () => render(<p />, { checks: { checkSelector: 'p' } }));
      test('a play does', () =>
        expect(render(<p />, { play() {} })).rejects.toThrow('npm install --save-dev @testing-library/dom'));`,
  });
  expectQuietPass(await project.jest(['--testTimeout=60000']));
  expectSteps(project);
});

test("under Vitest, with the user's fake timers", async () => {
  const project = createProject({
    ...suites,
    'setup.js': 'vi.useFakeTimers();',
    'vitest.config.mjs': vitestConfig({ setupFiles: ['./setup.js'] }),
  });
  expectQuietPass(await project.vitest());
  expectSteps(project);
});
