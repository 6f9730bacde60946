import type { CollectedSuite } from '../generate/collect.ts';
import type { Job } from '../generate/job.ts';
import { overriddenCase } from '../generate/overridden-case.ts';
import { type Case, modulesReplacedIn, type Suite } from '../model/case.ts';
import { groupBy } from '../model/support/group-by.ts';
import { exitOnSignals, type BrowserProgram } from './browser/launch.ts';
import { bundle } from './bundle/bundle.ts';
import { componentsModule } from './bundle/case-modules.ts';
import { captureAll } from './capture/capture-all.ts';
import { type Capture, faultsOf } from './results.ts';
import { browserFor, PAGE_FILES, type PictureSettings, settingsOf } from './set-up.ts';

/** A kept case, before the user's overrides. */
export interface PictureCase {
  source: string;
  suite: CollectedSuite;
  entry: Case;
}

/** A case's pictures, one for each viewport and color scheme, or why it has none. */
export type Photographed =
  { pictures: { capture: Capture; png: Buffer }[]; error?: undefined } | { error: string };

export interface Camera {
  program: BrowserProgram;
  settings: PictureSettings;
}

/** Asked for before any slow work, since it throws where a package or the browser is missing. */
export const cameraFor = async (job: Job, source: string): Promise<Camera> => ({
  program: await browserFor(job),
  settings: settingsOf(job, source),
});

/** Cases of two commits may have one title, so the page knows each by its number. */
const suiteOf = ({ suite, entry }: PictureCase, index: number): Suite => ({
  ...suite,
  cases: [{ ...overriddenCase(suite, entry), title: String(index) }],
});

/** Tailwind and other plugins find their config and the sources from the current folder. */
async function inFolder<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  const before = process.cwd();
  process.chdir(folder);
  return work().finally(() => process.chdir(before));
}

/** Photographs just these cases, and stores nothing. The results are in their order. */
export async function photographCases(
  job: Job,
  cases: PictureCase[],
  { program, settings }: Camera,
): Promise<Photographed[]> {
  if (cases.length === 0) return [];
  const { root } = job;
  const modules = groupBy([...cases.entries()], ([, { source }]) => source).map((own) => {
    const { source } = own[0]![1];
    const suites = own.map(([index, each]) => suiteOf(each, index));
    const text = componentsModule(job, source, suites);
    return { source, text, replaced: modulesReplacedIn(suites) };
  });
  job.reader.close();
  const bundled = await inFolder(root, () => bundle(root, PAGE_FILES, modules, settings));
  exitOnSignals();
  const taken = cases.map((): { capture: Capture; png?: Buffer }[] => []);
  const progress = job.startProgress('Photographing', bundled.modules.length);
  const { failures } = await captureAll(
    { root, settings, program, bundle: bundled, onSource: (source) => progress.step(source) },
    {
      baselineOf: () => undefined,
      wants: () => true,
      receive(capture, png) {
        const index = Number(capture.title);
        taken[index]!.push({ capture: { ...capture, title: cases[index]!.entry.title }, png });
      },
    },
  ).finally(() => progress.end());
  return taken.map((own, index) => {
    const error =
      failures.find(({ source }) => source === cases[index]!.source)?.message ??
      own.flatMap(({ capture }) => faultsOf(capture))[0];
    return error === undefined
      ? { pictures: own.map(({ capture, png }) => ({ capture, png: png! })) }
      : { error };
  });
}
