import fs from 'node:fs';
import path from 'node:path';
import { relativeTo } from '../../model/support/paths.ts';
import { unlessAbsent } from '../../store/file-error.ts';
import { filesBelow } from '../../store/files-below.ts';
import { readText } from '../../store/read-text.ts';
import { removeFile, writeFile } from '../../store/write-file.ts';
import { sourceOfBaseline } from './baseline-name.ts';

export const PICTURES_FOLDER = '__pictures__';
const VERSION_FILE = 'browser-version.txt';

/** The approved pictures of one browser and platform. */
export class Baselines {
  readonly system: string;
  private readonly testsRoot: string;
  private readonly folder: string;

  constructor(testsRoot: string, system: string) {
    this.system = system;
    this.testsRoot = testsRoot;
    this.folder = path.join(testsRoot, PICTURES_FOLDER, system);
  }

  read(name: string): Buffer | undefined {
    const file = path.join(this.folder, name);
    return unlessAbsent(file, () => fs.readFileSync(file));
  }

  write(name: string, content: Buffer | string): void {
    writeFile(this.testsRoot, path.join(this.folder, name), content);
  }

  remove(name: string): void {
    removeFile(this.testsRoot, path.join(this.folder, name));
  }

  list(): { name: string; source: string }[] {
    return filesBelow(this.folder).flatMap((file) => {
      const name = relativeTo(this.folder, file);
      const source = sourceOfBaseline(name);
      return source === undefined ? [] : { name, source };
    });
  }

  systemsThatHave(name: string): string[] {
    const parent = path.dirname(this.folder);
    const systems = fs.existsSync(parent) ? fs.readdirSync(parent) : [];
    return systems.filter((system) => fs.existsSync(path.join(parent, system, name)));
  }

  /** The major version of the browser that the pictures were approved with. */
  readVersion(): string | undefined {
    return readText(path.join(this.folder, VERSION_FILE))?.trim();
  }

  writeVersion(version: string): void {
    if (version !== this.readVersion()) this.write(VERSION_FILE, `${version}\n`);
  }
}
