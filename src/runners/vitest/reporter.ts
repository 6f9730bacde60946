import path from 'node:path';
import { readOrders, tell, type Mismatch, type Reported } from '../report.ts';

interface Thrown {
  name?: string;
  message?: string;
  actual?: unknown;
  cause?: Thrown;
  VITEST_TEST_PATH?: string;
}

interface Task {
  name: string;
  mode?: string;
  filepath?: string;
  tasks?: Task[];
  result?: { state?: string; errors?: Thrown[] };
}

interface Vitest {
  config: { snapshotOptions: { updateSnapshot: string } };
  projects?: { filterFiles?: (...args: unknown[]) => string[] }[];
}

const STATUSES: Record<string, string> = { pass: 'passed', fail: 'failed' };

const textOf = ({ name = 'Error', message = '' }: Thrown): string => `${name}: ${message}`;

function mismatchIn({ message = '', actual }: Thrown): Mismatch[] {
  const [, name] = /^Snapshot `(.*)` mismatched/s.exec(message) ?? [];
  return name !== undefined && typeof actual === 'string' ? [{ name, actual }] : [];
}

const testsIn = (tasks: Task[], ancestorTitles: string[]): Reported['assertionResults'] =>
  tasks.flatMap(({ name: title, tasks: inner, result: { state = '', errors = [] } = {} }) =>
    inner
      ? testsIn(inner, [...ancestorTitles, title])
      : {
          ancestorTitles,
          title,
          status: STATUSES[state] ?? 'skipped',
          failureMessages: errors.map(textOf),
          mismatches: errors.flatMap(mismatchIn),
        },
  );

function reportedOf({ filepath, tasks = [], result }: Task): Reported {
  const [error] = result?.errors ?? [];
  // In a browser, the error itself says only that the import failed.
  const isWrapper = error?.message?.startsWith('Failed to import test file');
  return {
    name: filepath!,
    status: result?.state === 'fail' ? 'failed' : 'passed',
    message: (isWrapper ? error!.cause?.message : undefined) ?? error?.message ?? '',
    assertionResults: testsIn(tasks, []),
  };
}

/** Vitest's own JSON leaves out what a snapshot has become, and goes where the project's config says. */
export default class VitestReporter {
  private readonly orders = readOrders();
  private hasEnded = false;

  onInit({ config, projects = [] }: Vitest): void {
    config.snapshotOptions.updateSnapshot = this.orders.mode === 'add' ? 'new' : 'none';
    // Vitest takes a path for a filter, so `Button.test.tsx` would also run `IconButton.test.tsx`.
    const wanted = new Set(this.orders.files);
    for (const project of projects) {
      const filter = project.filterFiles?.bind(project);
      if (filter)
        project.filterFiles = (...args) =>
          filter(...args).filter((file) => wanted.has(path.normalize(file)));
    }
  }

  onTestModuleQueued({ moduleId }: { moduleId: string }): void {
    tell(this.orders, { started: moduleId });
  }

  onTestModuleEnd({ moduleId }: { moduleId: string }): void {
    tell(this.orders, { ended: moduleId });
  }

  onTaskUpdate(): void {
    tell(this.orders, {});
  }

  /** Before Vitest 4. */
  onFinished(files: Task[] = [], errors: Thrown[] = []): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    for (const file of files) tell(this.orders, { reported: reportedOf(file) });
    for (const error of errors)
      tell(this.orders, { stray: { file: error.VITEST_TEST_PATH, message: textOf(error) } });
  }

  onTestRunEnd(modules: { task: Task }[], errors: Thrown[]): void {
    this.onFinished(
      modules.map(({ task }) => task),
      errors,
    );
  }
}
