// Builds dist/esm and dist/cjs. Types are checked by `npm run typecheck`, so installs stay quick.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const manifest = createRequire(import.meta.url).resolve('typescript/package.json');
const tsc = path.join(path.dirname(manifest), 'bin/tsc');

fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true });
execFileSync(process.execPath, [tsc, '--noCheck'], { cwd: root, stdio: 'inherit' });
await import('./stamp-build.js');
await import('./bundle.js');
await import('./bundle-command.js');
await import('./vendor.js');
