import { COMPONENT_KEYS, readLayer, type ReadLayer } from '../../config/layers.ts';
import { layersFor } from '../../config/layers-for.ts';
import { entriesOf } from '../../config/tree.ts';
import { nearest } from '../../fixtures/apply-overrides.ts';
import {
  casesUnder,
  DEFAULT_MAX_CASES,
  updateCases,
  type Choose,
} from '../../fixtures/update-cases.ts';
import type { Case, CaseFile, KeptCases } from '../../model/case.ts';
import { exportKeyOf, type Component } from '../../model/component.ts';
import { readCaseFile, sameCases } from '../../store/case-file.ts';
import { testPath, type Exports } from '../runner.ts';
import { askChild } from './ask.ts';
import { callsAt, type Position } from './call-site.ts';
import { CALL, configured, CONFIGURED, cursorOf, readConfigured } from './configure.ts';
import { identify, type Identified } from './identify.ts';
import { Project } from './project.ts';

export interface Prepared extends Identified {
  project: Project;
  /** Before overrides. */
  cases: Case[];
  layers: ReadLayer[];
  renderer?: 'dom' | 'test-renderer';
  /** What the case file should hold, where it does not. */
  staleCaseFile?: CaseFile;
  /** The options given at run time, as the modules that overrides refer to. */
  given: Map<string, Exports>;
}

/** Everything that can be known about a call before any module is loaded. */
export function prepare(
  value: unknown,
  options: { path?: string; wrapper?: unknown },
  position: Position,
  callee: string,
): Prepared {
  const project = Project.of(testPath() ?? position.file);
  const { path: typedPath, ...rest } = options;
  const { analysis, component } = identify(project, value, position, callee, typedPath);
  const provides = rest.wrapper
    ? callsAt(project, position, callee).flatMap((site) => site.provides)
    : [];
  const cursor = cursorOf(
    rest,
    CALL,
    `${project.relative(position.file)}:${position.line ?? 1}`,
    provides,
  );
  const call = readLayer(entriesOf(cursor, [...COMPONENT_KEYS, 'path']), true);
  const sources = {
    root: project.root,
    file: project.config,
    configured: readConfigured(project),
    exportsOf: (file: string) => project.ask('config', file),
  };
  const { layers } = layersFor({ ...sources, call }, analysis, component);

  const choose: Choose = (subject, settings) =>
    askChild({ root: project.root, kind: 'cases', component: subject, settings }) as KeptCases;
  const stored = readCaseFile(project.root, analysis.file);
  // The file's other components are brought up to date too, so that parallel workers write the same text.
  const entries = analysis.components.flatMap((each: Component): [string, KeptCases][] => {
    const own = each === component ? layers : layersFor(sources, analysis, each).layers;
    const key = exportKeyOf(each);
    const before = stored?.[key];
    if (nearest(own, 'skip') && (each !== component || !call.skip))
      return before ? [[key, before]] : [];
    // A call's lower cap must not take cases from written tests, or from other calls.
    const shared = nearest(
      own.filter((layer) => layer !== call),
      'maxCases',
    );
    const asked = nearest(own, 'maxCases') ?? 0;
    const maxCases = asked > (shared ?? DEFAULT_MAX_CASES) ? asked : shared;
    return [[key, updateCases(each, before, { maxCases, seed: nearest(own, 'seed') }, choose)]];
  });
  const caseFile: CaseFile = Object.fromEntries(entries);
  const kept = caseFile[exportKeyOf(component)];
  return {
    project,
    analysis,
    component,
    layers,
    cases: kept ? casesUnder(kept, nearest(layers, 'maxCases')) : [],
    renderer: sources.configured?.settings.renderer ?? project.config?.settings.renderer,
    staleCaseFile: sameCases(stored, caseFile) ? undefined : caseFile,
    given: new Map([
      [CALL, { default: rest }],
      [CONFIGURED, { default: configured()?.options }],
    ]),
  };
}
