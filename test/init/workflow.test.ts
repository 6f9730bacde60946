import { expect, test } from 'vitest';
import { applyChanges } from '../../src/init/change.ts';
import { workflowChanges } from '../../src/init/workflow.ts';
import { createProject } from '../support/project.ts';

test("a workspace's workflow lies at its top, installs there, and is written once", async () => {
  const project = createProject({
    '../../.git/HEAD': '',
    '../../pnpm-lock.yaml': '',
    '../../pnpm-workspace.yaml': '',
    '../../package.json': '{}',
  });
  await applyChanges(project.root, workflowChanges(project.root));
  const text = project.read('../../.github/workflows/snappify.yml');
  expect(text).toMatch(/- run: pnpm install --frozen-lockfile\n +- name/);
  expect(text).toMatch(/pnpm exec snappify diff "\$BASE"\n +working-directory: .packages\/app.\n/);
  expect(workflowChanges(project.root)).toEqual([]);
});
