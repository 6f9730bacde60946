// Runs the main job on examples/app, with this checkout standing in for the installed package.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const app = path.join(root, 'examples/app');
const installed = path.join(app, 'node_modules/snappify');

fs.rmSync(installed, { recursive: true, force: true });
for (const part of ['package.json', 'bin', 'dist']) {
  fs.cpSync(path.join(root, part), path.join(installed, part), { recursive: true });
}
const args = [
  path.join(installed, 'bin/snappify.js'),
  'src/**/*.tsx',
  '--testsRoot=tests',
  '--run',
];
process.exitCode = spawnSync(process.execPath, args, { cwd: app, stdio: 'inherit' }).status ?? 1;
