import fs from 'node:fs';
import { expect, test } from 'vitest';
import { offerToAgents } from '../../src/init/agents.ts';
import { applyChanges } from '../../src/init/change.ts';
import { createFolder } from '../support/folder.ts';
import { createProject } from '../support/project.ts';
import { VITEST } from './support.ts';

const LINE = 'Before you edit a React component, read `node_modules/snappify/SKILL.md`.';

async function offer({ root }, isWanted?) {
  const { changes, note } = offerToAgents(root, isWanted);
  await applyChanges(root, changes);
  return note;
}

test.each([
  ['# Rules\n', `# Rules\n\n${LINE}\n`],
  ['No last line end', `No last line end\n\n${LINE}\n`],
  ['# Règles\r\n\r\n', `# Règles\r\n\r\n${LINE}\r\n`],
])('%j gains the line once, and keeps its text', async (before, after) => {
  const project = createFolder({ 'AGENTS.md': before });
  await offer(project);
  expect(await offer(project, true)).toBeUndefined();
  expect(project.read('AGENTS.md')).toBe(after);
});

test('a file is created only on request', async () => {
  const project = createFolder({ 'app/.git/HEAD': '', 'AGENTS.md': 'Outside the repository' });
  const app = { root: project.at('app') };
  expect(await offer(app)).toContain('--agents creates');
  expect(project.list('app')).not.toContain('AGENTS.md');
  await offer(app, true);
  expect(project.read('app/AGENTS.md')).toBe(`${LINE}\n`);
});

test("a workspace's file gets the path from its own folder, and stays a link", async () => {
  const project = createFolder({
    '.git/HEAD': '',
    'RULES.md': '',
    'packages/app/package.json': {},
  });
  fs.symlinkSync('RULES.md', project.at('AGENTS.md'));
  await offer({ root: project.at('packages/app') });
  expect(project.read('RULES.md')).toContain('`packages/app/node_modules/snappify/SKILL.md`');
});

test.each([
  ['latin1', 'Règles'],
  ['utf16le', '\uFEFFRules'],
  ['utf8', '\uFEFFRules'],
] as const)(
  'a file that would lose bytes (%s) is left, and the line printed',
  async (encoding, text) => {
    const bytes = Buffer.from(text, encoding);
    const project = createFolder({ 'AGENTS.md': bytes });
    expect(await offer(project)).toContain(LINE);
    expect(fs.readFileSync(project.at('AGENTS.md'))).toEqual(bytes);
  },
);

test('init shows the line in its plan, and --no-agents declines it', async () => {
  const project = createProject({ ...VITEST, 'AGENTS.md': '# Rules\n' });
  const plan = async (...flags) => (await project.snappify(['init', '--dry-run', ...flags])).output;
  expect(await plan()).toMatch(/Edit AGENTS\.md:\s+\+ Before you edit[^]*pass --no-agents/);
  expect(await plan('--no-agents')).not.toContain('AGENTS.md');
  expect(project.read('AGENTS.md')).toBe('# Rules\n');
});
