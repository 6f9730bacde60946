import type { FileReport } from '../generate/write/report.ts';
import type { Skipped } from './set-aside.ts';

/** The components whose written test guards nothing, though none is listed under "skip". */
export function unguardedIn(files: FileReport[], ran: string[], broken: string[]): Skipped[] {
  return files.flatMap(({ source, output, status, components }) =>
    components.flatMap(({ name: component }): Skipped[] => {
      if (status === 'foreign') {
        const reason = `The name of its test is taken by ${output}, which Snappify did not write.`;
        const remedy = 'Move that file, or set "suffix" or "testsRoot" in the config.';
        return [{ source, component, reason, remedy }];
      }
      if (status !== 'edited' || ran.includes(`${output}#${component}`) || broken.includes(output!))
        return [];
      const reason = `${output} was edited by hand, and runs no test of it.`;
      const remedy = 'Turn its tests on again, or write the file afresh with --force.';
      return [{ source, component, reason, remedy }];
    }),
  );
}
