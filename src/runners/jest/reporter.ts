import { stripVTControlCharacters } from 'node:util';
import { readOrders, tell, type Mismatch, type Reported } from '../report.ts';

interface Detail {
  message?: unknown;
  matcherResult?: { message?: unknown; actual?: unknown };
}

interface FileResult {
  testFilePath: string;
  failureMessage?: string | null;
  testExecError?: unknown;
  numFailingTests: number;
  testResults: (Reported['assertionResults'][number] & { failureDetails?: Detail[] })[];
}

function mismatchIn({ message, matcherResult = {} }: Detail): Mismatch[] {
  const text = [matcherResult.message, message].find((each) => typeof each === 'string') ?? '';
  const [, name] =
    /^Snapshot name: `((?:[^`\\]|\\[^])*)`$/m.exec(stripVTControlCharacters(text)) ?? [];
  const { actual } = matcherResult;
  return name !== undefined && typeof actual === 'string'
    ? [{ name: name.replace(/\\([^])/g, '$1'), actual }]
    : [];
}

/** Before Jest 29.2, `--json` leaves out what a snapshot has become. */
export class JestReporter {
  private readonly orders = readOrders();

  onTestStart({ path: file }: { path: string }): void {
    tell(this.orders, { started: file });
  }

  onTestResult(_test: unknown, result: FileResult): void {
    const { testFilePath: name, failureMessage, testExecError, numFailingTests } = result;
    const assertionResults = result.testResults.map(
      ({ ancestorTitles, title, status, failureMessages, failureDetails = [] }) => ({
        ancestorTitles,
        title,
        status,
        failureMessages,
        mismatches: failureDetails.flatMap((detail) => mismatchIn(Object(detail) as Detail)),
      }),
    );
    const status = testExecError || numFailingTests > 0 ? 'failed' : 'passed';
    tell(this.orders, {
      ended: name,
      reported: { name, status, message: failureMessage ?? '', assertionResults },
    });
  }
}
