import type { CaseFile } from '../../model/case.ts';
import { sameCases } from '../../store/case-file.ts';

/**
 * A half-typed edit may take a prop away for a moment. So each save starts from the cases as they were
 * when the watch began, or as something else last left them.
 */
export class WatchedCases {
  private readonly files = new Map<string, { basis: CaseFile; written: CaseFile }>();

  basisOf(source: string, stored: CaseFile | undefined): CaseFile | undefined {
    if (!stored) this.files.delete(source);
    else if (!sameCases(this.files.get(source)?.written, stored))
      this.files.set(source, { basis: stored, written: stored });
    return this.files.get(source)?.basis;
  }

  wrote(source: string, written: CaseFile): void {
    this.files.set(source, { basis: { ...written, ...this.files.get(source)?.basis }, written });
  }
}
