import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tellGitHub } from '../../src/cli/print/github.ts';
import { createFolder } from '../support/folder.ts';

test("the summary stays within GitHub's limit, in whole sections, and a large one costs only itself", () => {
  const { root } = createFolder({ 'summary.md': 'earlier\n' });
  const summary = path.join(root, 'summary.md');
  vi.stubEnv('GITHUB_ACTIONS', 'true').stubEnv('GITHUB_STEP_SUMMARY', summary);
  onTestFinished(() => void vi.unstubAllEnvs());
  const large = `\`\`\`\n${'é'.repeat(300_000)}\n\`\`\``;
  tellGitHub(root, ['## Heading', large, large, '### Not compared'], []);
  expect(fs.readFileSync(summary, 'utf8').replace(large, 'large')).toBe(
    'earlier\n## Heading\n\nlarge\n\n### Not compared\n\nThe rest is in the log.\n',
  );
});
