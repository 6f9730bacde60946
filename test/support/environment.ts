import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Installs packages that the checkout lacks, once for each set, and returns their node_modules. */
export function installEnvironment(dependencies: Record<string, string>) {
  const manifest = JSON.stringify({ private: true, dependencies });
  const key = createHash('sha256').update(manifest).digest('hex').slice(0, 12);
  const folder = path.join(os.tmpdir(), `snappify-environment-${key}`);
  if (!fs.existsSync(folder)) {
    // Installed aside and renamed, so that a parallel test never sees half of it.
    const draft = fs.mkdtempSync(`${folder}-`);
    fs.writeFileSync(path.join(draft, 'package.json'), manifest);
    execFileSync('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline'], { cwd: draft });
    if (fs.existsSync(folder)) fs.rmSync(draft, { recursive: true });
    else fs.renameSync(draft, folder);
  }
  return path.join(folder, 'node_modules');
}
