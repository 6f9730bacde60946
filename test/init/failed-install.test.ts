import { expect, test } from 'vitest';
import { applyChanges } from '../../src/init/change.ts';
import { createProject } from '../support/project.ts';

test('an install that exits with 1 stops init only if a package is still missing', async () => {
  const { root } = createProject({});
  const adding = (name) => applyChanges(root, [{ kind: 'run', command: 'exit 1', adds: [name] }]);
  await expect(adding('jest')).resolves.toBeUndefined();
  await expect(adding('not-installed')).rejects.toThrow('exit 1');
});
