import path from 'node:path';
import { digest } from '../../store/digest.ts';
import { filesBelow } from '../../store/files-below.ts';
import { removeFile, writeFile } from '../../store/write-file.ts';
import type { Image } from '../results.ts';

/** The folder of one report. Pictures go there as they are taken, so none is held in memory. */
export class ReportFolder {
  private readonly parent: string;
  private readonly folder: string;
  private readonly written = new Set<string>();

  constructor(parent: string, name: string) {
    this.parent = parent;
    this.folder = path.join(parent, name);
  }

  addImage(png: Buffer): Image {
    const file = `images/${digest(png, 20)}.png`;
    if (this.written.size === 0) this.write('.gitignore', '*\n');
    this.write(file, png);
    // A PNG's header has its size at these offsets.
    return { file, width: png.readUInt32BE(16), height: png.readUInt32BE(20) };
  }

  /** Writes the page, removes the images of earlier reports, and returns the page's path. */
  finish(page: string): string {
    this.write('.gitignore', '*\n');
    this.write('index.html', page);
    for (const file of filesBelow(path.join(this.folder, 'images'))) {
      if (!this.written.has(file)) removeFile(this.parent, file);
    }
    return path.join(this.folder, 'index.html');
  }

  private write(name: string, content: Buffer | string): void {
    const file = path.join(this.folder, name);
    if (!this.written.has(file)) writeFile(this.parent, file, content);
    this.written.add(file);
  }
}
