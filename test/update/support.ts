import { expect } from 'vitest';
import { commitAll, createProject, run } from '../support/project.ts';

/** A project that `init` has guarded, with what the tests of `update` do to one. */
export function guardedProject(files) {
  const project = createProject(files);
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  const git = (...args) =>
    run(project.root, 'git', [...identity, '-c', 'commit.gpgsign=false', ...args]);
  return {
    ...project,
    git,
    commit: () => git('add', '-A').then(() => git('commit', '-qm', 'more')),
    edit: (file, from, to) => project.write(file, project.read(file).replaceAll(from, to)),
    async init() {
      const { status, output } = await project.snappify(['init', '--yes']);
      expect(status, output).toBe(0);
      await commitAll(project);
    },
    update: async (...flags) => {
      const { stdout, output, status } = await project.snappify(['update', '--json', ...flags]);
      expect(stdout, output).toMatch(/^\{/);
      return { status, ...JSON.parse(stdout) };
    },
    async expectGreen(...flags) {
      const { status, output } = await project.snappify(['--check', '--strict', ...flags], {
        CI: 'true',
      });
      expect(status, output).toBe(0);
    },
  };
}
