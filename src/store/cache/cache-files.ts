import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { SnappifyError } from '../../model/errors.ts';
import { VERSION } from '../../model/version.ts';
import { digest } from '../digest.ts';
import { cacheFolderOf } from '../root.ts';
import { writeFile } from '../write-file.ts';
import { BUILD } from './build.ts';

export interface Stored<Head> {
  head: Head;
  /** Unpacked only on demand, since most runs need the head alone. */
  body(): string | undefined;
}

/** The cache's files. Damage of any kind, or another build's file, reads as absence. */
export class CacheFiles {
  /** Why something could not be kept, which costs time and nothing else. */
  problem?: string;
  private readonly folder: string;
  private readonly seal: string;

  constructor(root: string) {
    this.folder = cacheFolderOf(root);
    this.seal = JSON.stringify([VERSION, BUILD, root]);
  }

  save(name: string, head: unknown, body = ''): void {
    const line = JSON.stringify(head);
    const parts = [Buffer.from(`${digest(this.seal + line)}\n${line}\n`)];
    if (body) parts.push(gzipSync(body, { level: 1 }));
    try {
      writeFile(this.folder, path.join(this.folder, name), Buffer.concat(parts));
    } catch (error) {
      if (!(error instanceof SnappifyError)) throw error;
      this.problem = error.problem.cause;
    }
  }

  load<Head>(name: string): Stored<Head> | undefined {
    const bytes = unlessDamaged(() => fs.readFileSync(path.join(this.folder, name)));
    if (!bytes) return undefined;
    const end = bytes.indexOf('\n', bytes.indexOf('\n') + 1);
    const [checksum, line = ''] = bytes.toString('utf8', 0, end).split('\n');
    if (checksum !== digest(this.seal + line)) return undefined;
    return {
      head: JSON.parse(line) as Head,
      body: () => unlessDamaged(() => gunzipSync(bytes.subarray(end + 1)).toString()),
    };
  }

  /** Removes all but the `most` newest files of a folder, and those in use. */
  trim(folder: string, most: number, isInUse: (name: string) => boolean): void {
    const at = (name: string): string => path.join(this.folder, folder, name);
    unlessDamaged(() => {
      const names = fs.readdirSync(at('')).filter((name) => !isInUse(name));
      if (names.length <= most) return;
      const dated = names.map((name) => ({ name, time: fs.statSync(at(name)).mtimeMs }));
      for (const { name } of dated.sort((a, b) => b.time - a.time).slice(most))
        fs.rmSync(at(name), { force: true });
    });
  }
}

/** Whatever keeps a cache file from being used, the remedy is to work its content out again. */
function unlessDamaged<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
