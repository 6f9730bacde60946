import { createRequire } from 'node:module';
import { entriesFor } from '../config/config.ts';
import { layersFor } from '../config/layers-for.ts';
import type { ReadLayer } from '../config/layers.ts';
import { strayProps } from '../config/stray-props.ts';
import { gapsOf } from '../fixtures/cases/gaps.ts';
import { mendsOf } from '../fixtures/cases/mends.ts';
import { newTitlesOf } from '../fixtures/cases/renamed-props.ts';
import {
  casesUnder,
  DEFAULT_MAX_CASES,
  updateCases,
  type ChoiceSettings,
  type Choose,
} from '../fixtures/cases/update-cases.ts';
import { withLearned, withSupplied } from '../fixtures/cases/with-learned.ts';
import { applyOverrides, interactionsOf } from '../fixtures/overrides/apply-overrides.ts';
import type { CaseFile, KeptCases, Suite } from '../model/case.ts';
import { exportKeyOf, parsed, type Component, type FileAnalysis } from '../model/component.ts';
import { SnappifyError } from '../model/errors.ts';
import { LEFT_WAITING } from '../model/learned.ts';
import { nearest } from '../model/overrides.ts';
import { readCaseFile, sameCases } from '../store/case-file.ts';
import { withMovedSupplies } from './follow/moved-supplies.ts';
import type { Job } from './job.ts';

export interface CollectedSuite extends Suite {
  /** Its cases before overrides. */
  kept: KeptCases;
  /** Its overrides, nearest first. */
  layers: ReadLayer[];
  settings: ChoiceSettings;
}

/** Everything about one source file. Nothing has been written yet. */
export interface Collected {
  analysis: FileAnalysis;
  suites: CollectedSuite[];
  /** What its case file should hold; save it with `writeCaseFile`. */
  caseFile: CaseFile;
  /** Whether the case file on disk differs from that. */
  isStale: boolean;
  /** The cases whose titles change with the name of a prop. */
  retitled: { component: string; titles: Map<string, string> }[];
  leftOut: FileAnalysis['leftOut'];
  notices: string[];
  fixtureFiles: string[];
}

// A run that chooses nothing afresh does not load the random generator.
const choose: Choose = (component, settings) =>
  (
    createRequire(import.meta.url)('../fixtures/cases/choose-cases.js') as { chooseCases: Choose }
  ).chooseCases(component, settings);

export function analyze({ reader }: Job, file: string): FileAnalysis {
  if (file.startsWith('../')) {
    throw new SnappifyError({
      file,
      cause: 'The file lies outside the project.',
      remedy: 'Run Snappify in the package that holds it.',
    });
  }
  return parsed(reader.ask('components', file));
}

/** Throws a SnappifyError that concerns this file alone, or a UsageError that concerns the run. */
export function collect(
  job: Job,
  file: string,
  { refresh = false, check = false } = {},
): Collected {
  const { root, config, flags, reader, used } = job;
  const analysis = analyze(job, file);
  const stored = readCaseFile(root, file);
  const basis = job.watched?.basisOf(file, stored) ?? stored;
  const result: Collected = {
    analysis,
    suites: [],
    caseFile: {},
    isStale: false,
    retitled: [],
    leftOut: [...analysis.leftOut],
    notices: [],
    fixtureFiles: [],
  };

  for (const component of analysis.components) {
    const { layers, fixtureFile } = layersFor(
      { root, file: config, exportsOf: (name) => reader.ask('config', name) },
      analysis,
      component,
    );
    for (const { key } of entriesFor(config, file, component)) used.add(key);
    if (fixtureFile) result.fixtureFiles.push(fixtureFile);
    const own = layers.filter(({ isOwn }) => isOwn);
    const settings = {
      maxCases: nearest(own, 'maxCases') ?? flags.maxCases ?? nearest(layers, 'maxCases'),
      seed: nearest(own, 'seed') ?? flags.seed ?? nearest(layers, 'seed'),
      gainsData: !check,
    };
    const key = exportKeyOf(component);
    const before = withMovedSupplies(job, file, basis?.[key] ?? stored?.[key]);
    const skip = nearest(layers, 'skip');
    if (skip) {
      if (before) result.caseFile[key] = before;
      result.leftOut.push({
        name: component.name,
        reason: `skipped in the config${skip === true ? '' : `: ${skip}`}`,
      });
      continue;
    }
    const kept = (result.caseFile[key] = updateCases(
      component,
      refresh ? undefined : before,
      settings,
      choose,
    ));
    const titles = new Map(
      [before, stored?.[key]].flatMap((old) =>
        old && !refresh ? newTitlesOf(component, old) : [],
      ),
    );
    if (titles.size > 0) result.retitled.push({ component: component.name, titles });
    const learned = withSupplied(withLearned(component, kept), layers);
    const cases = [
      ...applyOverrides(learned, casesUnder(kept, settings.maxCases), layers, used),
      ...interactionsOf(learned, kept, layers, used),
    ];
    result.suites.push({
      component: learned,
      cases,
      switches: kept.switches,
      isHuge: kept.isHuge,
      kept,
      layers,
      settings,
    });
    const notices = [
      // Tuning has seen what is really left waiting.
      ...component.notices.filter(
        (notice) => !kept.tuning?.content || !notice.includes(LEFT_WAITING),
      ),
      ...gapsOf(component, cases),
      ...strayProps(learned, layers),
      ...(refresh ? [] : [...pastTheCap(component, before, kept), ...mendsOf(before, kept)]),
    ];
    result.notices.push(...notices.map((notice) => `${component.name}: ${notice}`));
  }
  result.isStale = !sameCases(stored, result.caseFile);
  return result;
}

function pastTheCap(
  { name }: Component,
  before: KeptCases | undefined,
  { cases, maxCases = DEFAULT_MAX_CASES }: KeptCases,
): string[] {
  const hasGrown = before !== undefined && cases.length > Math.max(maxCases, before.cases.length);
  return hasGrown
    ? [
        `new props bring ${name} to ${cases.length} cases, past the cap of ${maxCases}. --refresh chooses them afresh.`,
      ]
    : [];
}
