import fs from 'node:fs';
import { expect, test } from 'vitest';
import { commitAll, createProject } from '../support/project.ts';

test("a hook that an editor moves, with the test's import of it, keeps its test and snapshots", async () => {
  const project = createProject({
    'src/session.jsx': `import { createContext, useContext } from 'react';
      const Session = [createContext({ user: null })][0];
      export const useSession = () => useContext(Session);`,
    'src/Name.jsx': `import { useSession } from './session';
      export function Name() { const { user } = useSession(); return user ? <b>{user.name}</b> : <i>Nobody</i>; }`,
    'snappify.config.js': `export default { include: ['src/Name.jsx'] };`,
  });
  expect(await project.snappify(['--tune', '--run'])).toMatchObject({ status: 0 });
  await commitAll(project);
  const stored = project.read('tests/__snapshots__/Name.test.jsx.snap');
  expect(stored).toContain('user name');

  fs.renameSync(project.at('src/session.jsx'), project.at('src/auth.jsx'));
  for (const file of ['src/Name.jsx', 'tests/Name.test.jsx'])
    project.write(file, project.read(file).replace(/\/session(?=['"])/, '/auth'));
  const { status, output } = await project.snappify(['update']);
  expect(status, output).toBe(0);
  expect(project.read('tests/__snapshots__/Name.test.jsx.snap')).toBe(stored);
  expect((await project.snappify(['--check'])).output).toContain('1 unchanged');
});
