import path from 'node:path';
import fs from 'node:fs';
import { foldersUpFrom, relativeTo } from '../model/support/paths.ts';
import { execCommand, packageManagerOf, usesYarn1 } from '../project/install-command.ts';
import { readManifest } from '../project/manifest.ts';
import { LOCKFILES, projectFolders } from '../project/workspace.ts';
import { holds } from '../store/root.ts';
import { type Change, textIn } from './change.ts';
import { diffSteps } from './diff-steps.ts';

const WORKFLOW = '.github/workflows/snappify.yml';

function installSteps(root: string): string[] {
  const manager = packageManagerOf(root);
  if (manager === 'npm') return ['npm ci'];
  if (manager === 'bun') return ['npm install --global bun', 'bun install --frozen-lockfile'];
  const isNamed = projectFolders(root).some((folder) => readManifest(folder).packageManager);
  const frozen = manager === 'pnpm' || usesYarn1(root) ? '--frozen-lockfile' : '--immutable';
  return [
    isNamed ? 'corepack enable' : `npm install --global ${manager}`,
    `${manager} install ${frozen}`,
  ];
}

/** It runs on `pull_request` with a token that can only read, so a fork's code finds no secret. */
function workflowText(root: string, top: string): string {
  const exec = execCommand(root);
  const locked =
    projectFolders(root).find((folder) => LOCKFILES.some(([name]) => holds(folder, name))) ?? root;
  const within = (folder: string): string =>
    folder === top ? '' : `\n        working-directory: ${JSON.stringify(relativeTo(top, folder))}`;
  return `name: Snappify

on: pull_request

permissions:
  contents: read

jobs:
  snappify:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          package-manager-cache: false
${installSteps(root)
  .map((command) => `      - run: ${command}${within(locked)}`)
  .join('\n')}
${diffSteps(root, top, within(root))}
      - name: Snapshot tests
        if: \${{ !cancelled() }}
        run: ${exec} snappify --check --strict --run${within(root)}
`;
}

/** A workflow that is there already is the user's, and stays. */
export function workflowChanges(root: string): Change[] {
  const top =
    foldersUpFrom(root).find((folder) => fs.existsSync(path.join(folder, '.git'))) ?? root;
  const file = relativeTo(root, path.join(top, WORKFLOW));
  return textIn(root, file) === undefined
    ? [{ kind: 'write', file, edit: () => workflowText(root, top) }]
    : [];
}
