import { expect, test } from 'vitest';
import { applyChanges } from '../../src/init/change.ts';
import { workflowChanges } from '../../src/init/workflow.ts';
import { createFolder } from '../support/folder.ts';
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
  expect(text).toMatch(
    /pnpm exec snappify diff "\$BASE" --install\n +working-directory: .packages\/app.\n/,
  );
  expect(workflowChanges(project.root)).toEqual([]);
});

test.each([
  [{ 'react-dom': '19' }, true],
  [{ 'react-dom': '19', vite: '^4.5.0' }, false],
  [{ 'react-dom': '19', 'react-native': '0.81.0' }, false],
])('with %j, that the pictures are taken and kept is %s', async (dependencies, isTaken) => {
  const { root, read } = createFolder({
    '.git/HEAD': '',
    'package.json': JSON.stringify({ dependencies }),
  });
  await applyChanges(root, workflowChanges(root));
  const text = read('.github/workflows/snappify.yml');
  const steps = [
    /npm install --prefix .* vite@8 playwright-core@1\n/,
    /diff "\$BASE" --install --pictures\n[^]*NODE_PATH/,
    /upload-artifact[^]*path: .node_modules\/.cache\/snappify\/diff.\n +include-hidden-files: true/,
  ];
  expect(steps.map((step) => step.test(text))).toEqual(steps.map(() => isTaken));
});
