import { keepCases } from '../../fixtures/cases/keep-cases.ts';
import { namedCase } from '../../fixtures/overrides/apply-overrides.ts';
import { exportKeyOf } from '../../model/component.ts';
import { withoutData } from '../../model/data.ts';
import { readCaseFile } from '../../store/case-file.ts';
import { buildProps } from '../build-value.ts';
import { exportsNow, specifierOf } from '../modules.ts';
import { callAt, refuseCall } from './call-site.ts';
import type { Position } from './position.ts';
import { prepare } from './prepare.ts';

export function makeFixture(position: Position, component: unknown, overrides?: object): object {
  const call = callAt(position, 'fixture');
  const options = { path: undefined, cases: { fixture: { props: overrides } } };
  const {
    project,
    analysis,
    component: subject,
    layers,
    given,
  } = prepare(call, component, options);
  const stored = readCaseFile(project.root, analysis.file)?.[exportKeyOf(subject)];
  const kept = stored ? keepCases(subject, stored).cases : [];
  const { props } = namedCase(subject, kept, layers, 'fixture', layers[0]!.cases.fixture!);
  return buildProps(
    withoutData(props),
    (from) =>
      given.get(from) ??
      exportsNow(specifierOf(project.root, from), call.file) ??
      refuseCall(
        call,
        `fixture() needs values from ${from}, and cannot wait for an ES module to load.`,
        'Import that file in this test or in a setup file, or give those props in the call.',
      ),
  );
}
