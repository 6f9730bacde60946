import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

/** A bare folder of files that lasts for one test. An object is written as JSON. */
export function createFolder(files: Record<string, string | Uint8Array | object> = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'snappify-test-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const at = (file: string) => path.join(root, file);
  const folder = {
    root,
    at,
    read: (file: string) => fs.readFileSync(at(file), 'utf8'),
    list: (name = '') => fs.readdirSync(at(name), { recursive: true, encoding: 'utf8' }).sort(),
    write: (file: string, content: string | Uint8Array | object) => {
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      fs.mkdirSync(path.dirname(at(file)), { recursive: true });
      fs.writeFileSync(at(file), isRaw ? content : JSON.stringify(content));
    },
  };
  for (const [file, content] of Object.entries(files)) folder.write(file, content);
  return folder;
}
