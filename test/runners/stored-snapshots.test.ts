import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSnapshots } from '../../src/store/snapshot-file.ts';
import { soon, start } from '../support/cli.ts';
import { BUTTON, ICON_BUTTON, projectUnder, SNAP, storedProject } from './support.ts';

const ICON_SNAP = SNAP.replace('Button', 'IconButton');
const CONFIG = {
  'snappify.config.tsx': `export default { include: ['src'], testsRoot: 'tests' };`,
};

const storedIn = (project) =>
  Object.fromEntries(
    [SNAP, ICON_SNAP].flatMap((file) => [...(readSnapshots(project.at(file))?.snapshots ?? [])]),
  );

async function interruptInit(project, signal) {
  const running = start(project, ['init', '--yes']);
  let hasEnded = false;
  void running.ended.then(() => (hasEnded = true));
  await soon(() => hasEnded || project.exists(SNAP)).toBe(true);
  running.child.kill(signal);
  await running.ended;
}

test('what a killed init has stored is not stored over by the next', async () => {
  const project = projectUnder('jest', { ...CONFIG, 'src/IconButton.tsx': null });
  await interruptInit(project, 'SIGKILL');
  const stored = project.read(SNAP);
  project.write('src/Button.tsx', BUTTON.replace('old', 'broken'));
  expect(await project.snappify(['init', '--yes'])).toMatchObject({ status: 1 });
  expect(project.read(SNAP)).toBe(stored);
});

test("a new test's run leaves alone one whose name holds its own, whatever the config says", async () => {
  const project = await storedProject('vitest', { ...CONFIG, 'src/Button.tsx': null });
  project.configure({
    vitest: { update: true, projects: [{ extends: true, test: { dir: 'tests' } }] },
  });
  project.write(
    'snappify.config.tsx',
    CONFIG['snappify.config.tsx'].replace('{', `{ environment: 'jsdom',`),
  );
  const stored = project.read(ICON_SNAP);
  project.write('src/IconButton.tsx', ICON_BUTTON.replace('old', 'broken'));
  project.write('src/Button.tsx', BUTTON);
  expect(await project.snappify(['init', '--yes'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('IconButton.test.tsx was there before, and fails'),
  });
  expect(project.exists(SNAP)).toBe(true);
  expect(project.read(ICON_SNAP)).toBe(stored);
});

async function playSequence(runner, seed, length) {
  const project = projectUnder(runner, CONFIG);
  const edit = (file, from, to) => project.write(file, project.read(file).replace(from, to));
  const actions = {
    edit: (turn) => edit('src/Button.tsx', 'label: string', `label: string; more${turn}?: boolean`),
    break: (turn) =>
      edit(`src/${turn % 2 ? 'Icon' : ''}Button.tsx`, /className="\w+"/, `className="c${turn}"`),
    init: () => project.snappify(['init', '--yes']),
    interrupt: () => interruptInit(project, 'SIGINT'),
    plain: () => project.snappify(['--run']),
    async check() {
      if ((await project.snappify(['--check', '--run'])).status === 0)
        expect(await project[runner]([], { CI: 'true' })).toMatchObject({ status: 0 });
    },
    review: () => project.snappify(['review']),
    accept: () => project.snappify(['review', '--accept=all']),
  };
  const names = Object.keys(actions);
  const [first, ...rest] = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), {
    seed,
    numRuns: length,
  });
  const sequence = ['plain', ...first, ...rest.flat()];
  for (const [turn, name] of sequence.entries()) {
    const before = storedIn(project);
    await actions[name](turn);
    const told = sequence.slice(0, turn + 1).join(', ');
    if (name === 'check' || name === 'review') expect(storedIn(project), told).toEqual(before);
    else if (name !== 'accept') expect(storedIn(project), told).toMatchObject(before);
  }
  expect(Object.keys(storedIn(project))).not.toEqual([]);
}

const TITLE = 'under %s with seed %i, only an acceptance changes a stored snapshot';

test.each([['jest', 1]])(TITLE, (runner, seed) => playSequence(runner, seed, 1));

test.for([
  ['jest', 2],
  ['vitest', 3],
  ['vitest', 4],
])(TITLE, { tags: 'wide', timeout: 900_000 }, ([runner, seed]) => playSequence(runner, seed, 3));
