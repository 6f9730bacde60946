import { expect } from 'vitest';
import { contentsOf } from '../../../support/cli.ts';
import { HERE, IN_CI, SECRETS } from './app.ts';

/** Tunes and stores on one machine, and compares on another, after a sorter has moved the imports. */
export async function expectHarmless(project, runTests) {
  const tuned = await project.snappify(['src/*.tsx', '--tune'], HERE);
  expect(tuned.status, tuned.output).toBe(0);
  expect(tuned.output).not.toMatch(/no candidate renders|cannot load/);
  const stored = await runTests(HERE);
  expect(stored.status, stored.output).toBe(0);
  expect(stored.output).not.toContain('Refused');

  const files = contentsOf(project, ['tests', 'own', '.snappify']);
  for (const secret of Object.values(SECRETS)) expect(JSON.stringify(files)).not.toContain(secret);
  const snapshotsOf = (name) => files[`tests/__snapshots__/${name}.test.tsx.snap`];
  expect(snapshotsOf('Archive')).toContain('archive(7)');
  expect(snapshotsOf('Shop')).toContain('https://api-url.example.com/orders?key=api-key');
  expect(snapshotsOf('Help')).toMatch(
    /https:..help.example.org https:..hook.example.com blue signature0{23}\n/,
  );
  for (const text of [snapshotsOf('Shop'), files['own/__snapshots__/line.test.tsx.snap']])
    expect(text).toMatch(
      /lang="plain"\s+title="shell-token"\s+value="meant for tests"\s+>\s+shop-name/,
    );
  for (const text of [snapshotsOf('Footer'), files['own/__snapshots__/line.test.tsx.snap']])
    expect(text).toContain(
      'red 2024 2024-03-01T09:00:00.000Z 1705320000000 UTC 0 2024-07-01T00:00:00.000Z',
    );

  project.remove('.env');
  project.remove('.env.local');
  for (const file of Object.keys(files).filter((name) => /^tests\/\w+\.test\.tsx$/.test(name))) {
    const [named] = /^import \{.*'?"?snappify['"];\n/m.exec(files[file]);
    project.write(file, files[file].replace(named, '').replace('\ndescribe(', `${named}$&`));
  }
  const compared = await runTests(IN_CI);
  expect(compared.status, compared.output).toBe(0);
  expect(project.exists('happened.txt')).toBe(false);
}
