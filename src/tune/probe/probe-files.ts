import fs from 'node:fs';
import path from 'node:path';
import { quote } from '../../emit/module-text.ts';
import { printModuleMock } from '../../emit/print-data.ts';
import type { Job } from '../../generate/job.ts';
import type { ReplacedModule } from '../../model/data.ts';
import { hasEnded } from '../../model/support/process.ts';
import { builtFileFor } from '../../project/built-file.ts';
import { cacheFolderOf } from '../../store/root.ts';
import { removeFile, writeFile } from '../../store/write-file.ts';

const NAME = /^snappify-probe-(\d+)-\d+\b/;
/** The longest that a timer can wait. The CLI keeps its own watch. */
const NO_TIMEOUT = 2 ** 31 - 1;

/** What a runner needs to start as a probe. Absolute paths. */
export interface ProbeFiles {
  test: string;
  markedSources: string;
  remove(): void;
}

function probeText({ root, toolchain }: Job, replaced: ReplacedModule[]): string {
  const { runner, environmentDocblock, importTestGlobalsFrom } = toolchain;
  const entry = builtFileFor(root, `${runner === 'jest' ? 'cjs' : 'esm'}/entries/probe.js`);
  const load =
    runner === 'jest'
      ? `typeof require === 'function' ? require(file) : import(file)`
      : 'import(/* @vite-ignore */ file)';
  return [
    ...(environmentDocblock ? [`/** ${environmentDocblock} */`] : []),
    // A Vite plugin may lint whatever the runner loads.
    '/* eslint-disable */ // @ts-nocheck',
    '// Snappify renders candidates through this file, and removes it as soon as it has loaded.',
    ...(importTestGlobalsFrom
      ? [
          `import { test, ${runner === 'jest' ? 'jest' : 'vi'} } from ${quote(importTestGlobalsFrom)};`,
        ]
      : []),
    `import { serve } from ${quote(entry.replaceAll(path.sep, '/'))};`,
    ...replaced.flatMap((module) =>
      printModuleMock(
        path.join(root, module.from).replaceAll(path.sep, '/'),
        module,
        runner,
        false,
      ),
    ),
    `test('probe', () => serve((file) => ${load}), ${NO_TIMEOUT});\n`,
  ].join('\n');
}

/** Removes what killed runs left behind. */
function sweep(folder: string): void {
  for (const name of fs.existsSync(folder) ? fs.readdirSync(folder) : []) {
    const pid = NAME.exec(name)?.[1];
    if (pid && hasEnded(Number(pid))) removeFile(folder, path.join(folder, name));
  }
}

let serial = 0;

/** The test is named like a written one, so that the project's settings apply to it alike. */
export function writeProbeFiles(
  job: Job,
  extension: string,
  texts: Record<string, string>,
  replaced: ReplacedModule[],
): ProbeFiles {
  const { root, settings } = job;
  const name = `snappify-probe-${process.pid}-${++serial}`;
  const test = path.resolve(root, settings.testsRoot, name + settings.suffix + extension);
  const markedSources = path.join(cacheFolderOf(root), `${name}.json`);
  const contents = new Map([
    [markedSources, JSON.stringify(texts)],
    [test, probeText(job, replaced)],
  ]);
  for (const [file, content] of contents) {
    sweep(path.dirname(file));
    writeFile(path.dirname(file), file, content);
  }
  const remove = (): void => {
    for (const file of contents.keys()) fs.rmSync(file, { force: true });
  };
  return { test, markedSources, remove };
}

/** Gives a function that removes the tests root again, if only probes made it come about. */
export function watchTestsRoot({ root, settings }: Job): () => void {
  const absent: string[] = [];
  for (let at = path.resolve(root, settings.testsRoot); !fs.existsSync(at); at = path.dirname(at))
    absent.push(at);
  return () => {
    for (const folder of absent)
      if (fs.existsSync(folder) && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
  };
}
