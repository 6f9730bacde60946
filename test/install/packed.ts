import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { checkout, run } from '../support/project.ts';

export const REACT = { react: '19.3.1', 'react-dom': '19.3.1', '@types/react': '19.3.4' };
export const VITEST = { vitest: '4.1.12', jsdom: '26.1.0' };
const QUIET = {
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};
export const STRICT = {
  jsx: 'react-jsx',
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'es2022',
};

export const SOURCES = {
  'src/Badge.tsx': `export function Badge({ label, tone = 'info' }: { label: string; tone?: 'info' | 'alert' }) {
    return <span className={tone}>{label}</span>;
  }`,
  'src/entries.ts': `import snapByDefault, { defineConfig, render, snap } from 'snappify';
    import * as older from 'snappify/jest-auto-snapshots';
    import * as play from 'snappify/play';
    import * as storybook from 'snappify/storybook';
    import * as visual from 'snappify/visual';
    export const entries = [render, snap, snapByDefault, older, play, storybook, visual];
    // @ts-expect-error Only types that resolve can refuse this.
    export const wrong = () => defineConfig({ maxCases: 'many' });`,
};
export const snapTest = (ending = '') => ({
  'src/Badge.test.tsx': `import { snap } from 'snappify';\nimport { Badge } from './Badge${ending}';\nsnap(Badge);`,
});

export let copy: string;
export let tarball: string;

export async function sh(cwd: string, command: string, env = {}) {
  const { status, stdout, output } = await run(cwd, 'sh', ['-c', command], { ...QUIET, ...env });
  expect(status, `${command}\n${output}`).toBe(0);
  return { stdout, output };
}

// From a copy, since packing builds anew while other tests read the checkout's build.
beforeAll(async () => {
  copy = fs.mkdtempSync(path.join(os.tmpdir(), 'snappify-test-'));
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of execFileSync('git', listing, { cwd: checkout, encoding: 'utf8' }).split(
    '\0',
  )) {
    if (file && file !== 'node_modules' && fs.existsSync(path.join(checkout, file)))
      fs.cpSync(path.join(checkout, file), path.join(copy, file));
  }
  const identity = '-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false';
  await sh(copy, `git init -q && git add -A && git ${identity} commit -qm copy`);
  fs.symlinkSync(path.join(checkout, 'node_modules'), path.join(copy, 'node_modules'));
  tarball = path.join(copy, (await sh(copy, 'npm pack --silent')).stdout.trim().split('\n').at(-1));
});
afterAll(() => fs.rmSync(copy, { recursive: true, force: true }));

/** Written tests and `snap()` both pass, and everything type-checks with the project's compiler. */
export async function expectToWork(root: string, runner: string, typescript: string) {
  const bin = 'node_modules/.bin';
  const { output } = await sh(root, `${bin}/snappify 'src/**/*.tsx' --testsRoot=tests`);
  expect(output).not.toContain('first install');
  expect((await sh(root, `${bin}/${runner}`)).output).toMatch(/Test (Suites:|Files) +2 passed/);
  expect(fs.readFileSync(`${root}/tests/__snapshots__/Badge.test.tsx.snap`, 'utf8')).toContain(
    'class="alert"',
  );
  expect((await sh(root, `${bin}/tsc --version && ${bin}/tsc`)).stdout).toBe(
    `Version ${typescript}\n`,
  );
}
