import { beforeAll, describe, expect, test } from 'vitest';
import { filesIn } from '../../support/files-in.ts';
import { createProject } from '../../support/project.ts';
import { vitestConfig } from '../../support/suites.ts';
import { REACT_18 } from '../../support/toolchains.ts';
import { CONTENT, NAMES, sourcesWith } from './sources.ts';

const snapshotOf = (project, name) => project.read(`tests/__snapshots__/${name}.test.jsx.snap`);

async function tuned(project, runner, flags = []) {
  const { status, output } = await project.snappify([
    'src',
    '--tune',
    `--runner=${runner}`,
    ...flags,
  ]);
  expect(status, output).toBe(0);
  const ran = await project[runner]();
  expect(ran.status, ran.output).toBe(0);
  return output;
}

describe.each([
  ['jest', 19, {}, {}],
  ['vitest', 18, { 'vitest.config.mjs': vitestConfig() }, { dependencies: REACT_18 }],
])('under %s and React %i', (runner, _react, files, packages) => {
  const project = createProject({ ...sourcesWith(NAMES), ...files }, packages);
  let summary;
  beforeAll(async () => void (summary = await tuned(project, runner)));

  test.each(Object.entries(CONTENT))(
    '%s draws its content, and each side of its gates',
    (name, texts) => {
      for (const text of texts) expect(snapshotOf(project, name)).toMatch(text);
      expect(snapshotOf(project, name)).not.toMatch(/NaN|undefined|Invalid Date/);
    },
  );

  test('the summary counts them as guarded', () => {
    expect(summary).toContain('Content: 8 guarded, 0 partly guarded, 0 skipped.');
  });

  test('a plain run keeps what was learned, and a broken list fails', async () => {
    const before = filesIn(project.root);
    expect(await project.snappify(['src', `--runner=${runner}`])).toMatchObject({ status: 0 });
    expect(filesIn(project.root)).toEqual(before);
    project.write(
      'src/Orders.jsx',
      project.read('src/Orders.jsx').replace('toFixed(2)', 'toFixed(1)'),
    );
    expect(await project[runner](['Orders'])).toMatchObject({ status: 1 });
  });
});

test('hooks, variables and packages with other names give the same output', async () => {
  let seed = 20;
  const word = () =>
    Array.from({ length: 6 }, () => 'bdgkmptz'[(seed = (seed * 48271) % 2147483647) % 8]).join('');
  const renamed = {
    kit: word(),
    useKit: `useQ${word()}`,
    useRemote: `useQ${word()}`,
    reply: word(),
    shelf: word(),
    useShelf: `useQ${word()}`,
  };
  const outputs = await Promise.all(
    [NAMES, renamed].map(async (names) => {
      const project = createProject(sourcesWith(names));
      await tuned(project, 'jest');
      const bodiesOf = (name) =>
        snapshotOf(project, name)
          .split(/^exports.* = /m)
          .map((body) => body.trim())
          .sort();
      return Object.keys(CONTENT).map(bodiesOf);
    }),
  );
  expect(outputs[1]).toEqual(outputs[0]);
});

test('snap() replays what was learned', async () => {
  const project = createProject(sourcesWith(NAMES));
  expect(await project.snappify(['src/Orders.jsx', '--tune'])).toMatchObject({ status: 0 });
  project.remove('tests');
  project.write(
    'own.test.jsx',
    `import { snap } from 'snappify';\nimport { Orders } from './src/Orders';\nsnap(Orders);`,
  );
  expect(await project.jest()).toMatchObject({ status: 0 });
  expect(project.read('__snapshots__/own.test.jsx.snap')).toContain('owes');
});

const SEALED = `const digestOf = (text) => [...(text ?? '')].reduce((sum, char) => sum + char.charCodeAt(0), 0);
export function Vault() {
  const isOpen = digestOf(localStorage.getItem('key')) % 1000 === 434;
  if (!isOpen) return <p>Locked</p>;
  return <main><h1>Vault</h1><p>Gold</p></main>;
}`;

test('a gate that nothing opens is named with its line, and the config opens it', async () => {
  const project = createProject({ 'src/Vault.jsx': SEALED });
  const gap = 'src/Vault.jsx:4  Vault draws 1 of its 4 tags: `!isOpen` is always true';
  expect(await tuned(project, 'jest')).toContain(gap);
  expect((await project.snappify(['explain', 'src/Vault.jsx'])).output).toContain(gap);
  const { files } = JSON.parse((await project.snappify(['src', '--json'])).stdout);
  expect(files[0].components[0]).toMatchObject({
    standing: 'partly guarded',
    content: { line: 4 },
  });

  project.remove('tests');
  project.write(
    'snappify.config.jsx',
    `import { answer } from 'snappify';
    export default { components: { Vault: { supply: { key: answer.localStorage('key', 'open') } } } };`,
  );
  await tuned(project, 'jest', ['--refresh']);
  expect(snapshotOf(project, 'Vault')).toContain('Gold');
});

test('init names a loop that never ends, tests the rest, and counts the branches of all', async () => {
  const project = createProject({
    'src/Fit.jsx': `import { useLayoutEffect, useRef } from 'react';
      export function Fit() {
        const box = useRef(null);
        useLayoutEffect(() => {
          while (box.current.scrollWidth <= box.current.clientWidth) { box.current.dataset.tried = box.current ? 'yes' : 'no'; }
        }, []);
        return <p ref={box}>Text</p>;
      }`,
    'src/Vault.jsx': SEALED,
    'src/Badge.jsx': `export const Badge = ({ isNew }) => <b>{isNew ? 'New' : 'Old'}</b>;`,
  });
  const { status, output } = await project.snappify(['init', '--yes']);
  expect(status, output).toBe(0);
  expect(output).toContain('Fit: It hangs: the loop at src/Fit.jsx:5 never ends');
  expect(output).toMatch(/Guarded: 1 component, and 1 partly, .*; 1 skipped/);
  expect(output).toMatch(/Branch coverage: \d+% \(\d of 7 /);
});
