import fs from 'node:fs';
import type { Mismatch } from './run-tests.ts';

interface Task {
  filepath?: string;
  tasks?: Task[];
  result?: { errors?: { message?: string; actual?: unknown }[] };
}

const mismatchesIn = ({ tasks = [], result }: Task): Mismatch[] => [
  ...(result?.errors ?? []).flatMap(({ message = '', actual }) => {
    const [, name] = /^Snapshot `(.*)` mismatched/s.exec(message) ?? [];
    return name !== undefined && typeof actual === 'string' ? [{ name, actual }] : [];
  }),
  ...tasks.flatMap(mismatchesIn),
];

/** A reporter for Vitest, whose own JSON leaves out what a snapshot has become. */
export default class MismatchReporter {
  /** Before Vitest 4. */
  onFinished(files: Task[] = []): void {
    const found = files.map((file) => [file.filepath, mismatchesIn(file)]);
    fs.writeFileSync(process.env.SNAPPIFY_MISMATCHES!, JSON.stringify(Object.fromEntries(found)));
  }

  onTestRunEnd(modules: { task: Task }[]): void {
    this.onFinished(modules.map(({ task }) => task));
  }
}
