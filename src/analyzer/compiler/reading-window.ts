const GROWTH = 4;
const MAX_SIZE = 64;

/**
 * Guesses which files will be asked about next. The window grows for as long as files are asked
 * about in their announced order, so a run that needs only some files touches few others.
 */
export class ReadingWindow {
  private size = 1;
  private inside = new Set<string>();
  private following?: string;

  /** The files that are worth reading together now: none, or `file` and those after it. */
  moveTo(file: string, announced: Set<string>): string[] {
    if (this.inside.delete(file)) return [];
    const isSteady = file === this.following && this.inside.size === 0;
    this.size = isSteady ? Math.min(this.size * GROWTH, MAX_SIZE) : 1;
    const order = [...announced];
    const start = order.indexOf(file);
    const files = order.slice(start, start + this.size);
    this.inside = new Set(files.slice(1));
    this.following = start < 0 ? undefined : order[start + this.size];
    return files.length > 1 ? files : [];
  }
}
