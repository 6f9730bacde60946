import {
  casesUnder,
  DEFAULT_MAX_CASES,
  updateCases,
  type Choose,
} from '../../fixtures/cases/update-cases.ts';
import type { KeptCases } from '../../model/case.ts';
import { exportKeyOf } from '../../model/component.ts';
import { nearest } from '../../model/overrides.ts';
import { readCaseFile, sameCases, writeCaseFile } from '../../store/case-file.ts';
import { digest } from '../../store/digest.ts';
import { askChild } from './ask.ts';
import { withLock } from './lock.ts';
import type { Prepared } from './prepare.ts';

const isSame = (a: KeptCases | undefined, b: KeptCases | undefined): boolean =>
  sameCases(a && { entry: a }, b && { entry: b });

/** A component's cases as they fit it today. `isStale` if its case file says otherwise, and stays so. */
export function keptCases(prepared: Prepared, mayWrite: boolean): KeptCases & { isStale: boolean } {
  const { project, analysis, component, layers, callLayers } = prepared;
  const { root } = project;
  const key = exportKeyOf(component);
  const choose: Choose = (subject, settings) =>
    askChild({ root, kind: 'cases', component: subject, settings }) as KeptCases;
  // A call's lower cap must not take cases from written tests, or from other calls.
  const shared = nearest(
    layers.filter((layer) => !callLayers.includes(layer)),
    'maxCases',
  );
  const asked = nearest(layers, 'maxCases');
  const maxCases = (asked ?? 0) > (shared ?? DEFAULT_MAX_CASES) ? asked : shared;

  const before = readCaseFile(root, analysis.file)?.[key];
  const settings = { maxCases, seed: nearest(layers, 'seed'), gainsData: mayWrite };

  // Fitting cases to props is most of the work of a call, and gives the same for the same inputs.
  const note = `fitting/${digest(`${analysis.file}#${key}`)}`;
  const inputs = digest(JSON.stringify([component, before, settings]));
  if (before && project.cacheFiles.load(note)?.head === inputs)
    return { ...before, cases: casesUnder(before, asked), isStale: false };

  const kept = updateCases(component, before, settings, choose);
  const cases = casesUnder(kept, asked);
  const isStale = !isSame(before, kept);
  if (!isStale && mayWrite) project.cacheFiles.save(note, inputs);
  if (!isStale || !mayWrite) return { ...kept, cases, isStale };

  const isSaved = withLock(root, analysis.file, () => {
    const stored = readCaseFile(root, analysis.file) ?? {};
    if (!isSame(stored[key], before)) return false;
    const living = analysis.components.map(exportKeyOf);
    const others = Object.entries(stored).filter(([name]) => living.includes(name));
    writeCaseFile(root, analysis.file, { ...Object.fromEntries(others), [key]: kept });
    return true;
  });
  // If another worker came first, its cases are the ones to build on.
  return isSaved ? { ...kept, cases, isStale: false } : keptCases(prepared, mayWrite);
}
