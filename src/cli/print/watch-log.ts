import { isStale, type FileReport, type Report } from '../../generate/write/report.ts';
import { printable } from './terminal-text.ts';
import { summaryOf } from './write-summary.ts';

/** What a report says about a file, apart from its having been written. */
const factsOf = ({ source, status, error, notices, leftOut }: FileReport): string[] =>
  [status.replace(/created|updated/, 'unchanged'), error, ...notices, ...leftOut].flatMap((fact) =>
    fact === undefined ? [] : JSON.stringify([source, fact]),
  );

/** Prints what each pass brings that is new; with `json`, that pass's whole report on one line. */
export class WatchLog {
  private said = new Set<string>();
  private failure?: string;

  constructor(private readonly json = false) {}

  start(report: Report): void {
    this.add(report);
    if (!this.json) console.log('Watching for changes. Press Ctrl+C to stop.');
  }

  add(report: Report): void {
    const { said, failure } = this;
    const news: Report = {
      files: report.files.filter(
        (file) => isStale(file) || factsOf(file).some((fact) => !said.has(fact)),
      ),
      removed: report.removed,
      moved: report.moved ?? [],
      notices: report.notices.filter((notice) => !said.has(notice)),
      missing: report.missing.filter(({ command }) => !said.has(command)),
    };
    this.failure = undefined;
    this.said = new Set([
      ...report.files.flatMap(factsOf),
      ...report.notices,
      ...report.missing.map(({ command }) => command),
    ]);
    const hasNews = Object.values(news).some((list: unknown[]) => list.length > 0);
    if (hasNews || failure)
      console.log(this.json ? JSON.stringify(report) : `${summaryOf(hasNews ? news : report)}\n`);
  }

  fail(message: string): void {
    if (message !== this.failure) console.error(printable(message));
    this.failure = message;
  }
}
