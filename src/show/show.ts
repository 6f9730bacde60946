import { withLearned } from '../fixtures/cases/with-learned.ts';
import { collect } from '../generate/collect.ts';
import { findSources } from '../generate/find-sources.ts';
import type { Job } from '../generate/job.ts';
import type { Case, KeptCases } from '../model/case.ts';
import { messageOf, UsageError } from '../model/errors.ts';
import { isTagged, objectOf, type Primitive, type Props, type Value } from '../model/value.ts';
import { readReplaced, writeReplaced } from '../store/loading-file.ts';
import { inRunnerProcesses, markedSources } from '../tune/probe/in-runner-processes.ts';
import { tuneSuite } from '../tune/tune-suite.ts';
import { cameraFor, type PictureCase } from '../visual/photograph-cases.ts';
import { addPictures } from './pictures.ts';

export interface ShowFlags {
  case?: string;
  /** As JSON. */
  props?: string;
  html?: boolean;
  picture?: boolean;
}

/** With `--json` these are printed, so their fields are public. */
export interface Shown {
  source: string;
  component: string;
  states: {
    title: string;
    lines: string[];
    isInteraction?: true;
    warnings: string[];
    error?: string;
    /** With `--picture`, the absolute paths of its PNG files. */
    pictures?: string[];
  }[];
}

function valueOfJson(data: unknown): Value {
  if (Array.isArray(data)) return data.map(valueOfJson);
  if (typeof data !== 'object' || data === null) return data as Primitive;
  return objectOf(
    Object.fromEntries(Object.entries(data).map(([name, part]) => [name, valueOfJson(part)])),
  );
}

function propsIn(text: string): Props {
  const refuse = (cause: string): never => {
    throw new UsageError({ cause, remedy: `Write it as --props='{"label": "Save"}'.` });
  };
  let value: Value;
  try {
    value = valueOfJson(JSON.parse(text));
  } catch (error) {
    return refuse(`--props is no JSON: ${messageOf(error)}`);
  }
  return isTagged(value) && value.kind === 'object'
    ? value.entries
    : refuse('--props must be an object.');
}

function casesFor({ cases, interactions = [] }: KeptCases, flags: ShowFlags): Case[] {
  const all = [
    ...cases,
    ...interactions.map((entry) => ({ ...entry, isInteraction: true as const })),
  ];
  const chosen = flags.case === undefined ? all : all.filter(({ title }) => title === flags.case);
  if (flags.props === undefined) return chosen;
  return chosen.slice(0, 1).map((entry) => ({
    ...entry,
    title: 'given props',
    props: { ...entry.props, ...propsIn(flags.props!) },
  }));
}

/** Draws each state of the components in these files. No case is stored. */
export async function show(job: Job, files: string[], flags: ShowFlags): Promise<Shown[]> {
  if (flags.props !== undefined) propsIn(flags.props);
  const items = findSources(job, files)
    .components.map((source) => {
      const collected = collect(job, source);
      return { source, collected, suites: collected.suites };
    })
    .filter(({ suites }) => suites.length > 0);
  const camera = flags.picture && items[0] && (await cameraFor(job, items[0].source));
  const posed = new Map<Shown['states'][number], PictureCase>();
  const components = items.flatMap(({ suites }) => suites.map(({ component }) => component));
  const shown = new Map<string, Shown[]>(items.map(({ source }) => [source, []]));
  const titles: string[] = [];
  const replaced = readReplaced(job.root);
  const marked = markedSources(job, [...shown.keys()]);
  await inRunnerProcesses(
    job,
    items,
    { verb: 'Drawing', marked },
    async ({ source, collected, suites }, runner) => {
      for (const suite of suites) {
        const kept =
          (suite.kept.tuning
            ? undefined
            : (await tuneSuite({ job, runner, components }, collected, suite)).kept) ?? suite.kept;
        const component = withLearned(suite.component, kept);
        const tuned = { ...suite, component, switches: kept.switches };
        const render = runner.rendersOf(source, tuned);
        const states: Shown['states'] = [];
        titles.push(...casesFor(kept, {}).map(({ title }) => title));
        for (const entry of casesFor(kept, flags)) {
          const {
            lines = [],
            warnings,
            error,
          } = await render(entry, { prints: flags.html ? 'markup' : 'roles' });
          states.push({
            title: entry.title,
            lines,
            isInteraction: entry.isInteraction,
            warnings,
            error,
          });
          if (error === undefined) posed.set(states.at(-1)!, { source, suite: tuned, entry });
        }
        if (states.length > 0)
          shown.get(source)!.push({ source, component: suite.component.name, states });
      }
    },
  ).finally(() => {
    if (JSON.stringify(readReplaced(job.root)) !== JSON.stringify(replaced))
      writeReplaced(job.root, replaced);
  });
  if (camera) await addPictures(job, posed, camera);
  const all = [...shown.values()].flat();
  if (all.length > 0) return all;
  throw new UsageError(
    titles.length > 0
      ? {
          cause: `No case has the title ${JSON.stringify(flags.case)}.`,
          remedy: `Use one of: ${titles.map((title) => JSON.stringify(title)).join(', ')}.`,
        }
      : {
          cause: 'These files define and export no component that is not skipped.',
          remedy: 'To see why: npx --no-install snappify explain FILE',
        },
  );
}
