import fs from 'node:fs';
import path from 'node:path';
import { relativeTo } from '../../model/support/paths.ts';
import { PICTURES_FOLDER, sourceOfBaseline } from '../../store/baseline-name.ts';
import { unlessAbsent } from '../../store/file-error.ts';
import { filesBelow } from '../../store/files-below.ts';
import { readText } from '../../store/read-text.ts';
import { removeFile, writeFile } from '../../store/write-file.ts';
import type { Violation } from '../results.ts';

const VERSION_FILE = 'browser-version.txt';

const violationsNameOf = (name: string): string => name.replace(/png$/, 'a11y.txt');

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
    for (const file of [name, violationsNameOf(name)])
      removeFile(this.testsRoot, path.join(this.folder, file));
  }

  /** By rule, how many elements broke it when a picture was approved. */
  readViolations(name: string): Map<string, number> {
    const lines =
      readText(path.join(this.folder, violationsNameOf(name)))?.matchAll(/^(\S+) (\d+)/gm) ?? [];
    return new Map(Array.from(lines, ([, rule, elements]) => [rule!, Number(elements)]));
  }

  writeViolations(name: string, violations: Violation[]): void {
    const text = violations
      .map(({ rule, elements }) => `${rule} ${elements.length}\n`)
      .sort()
      .join('');
    if (text) this.write(violationsNameOf(name), text);
    else removeFile(this.testsRoot, path.join(this.folder, violationsNameOf(name)));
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
