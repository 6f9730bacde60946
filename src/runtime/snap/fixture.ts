import type { JSXElementConstructor } from 'react';
import type { GivenProps } from '../../config/types.ts';
import { namedCase } from '../../fixtures/apply-overrides.ts';
import { keepCases } from '../../fixtures/keep-cases.ts';
import { exportKeyOf } from '../../model/component.ts';
import type { PropsOf } from '../../model/prop-of.ts';
import { readCaseFile } from '../../store/case-file.ts';
import { buildProps } from '../build-value.ts';
import { exportsNow } from '../runner.ts';
import { callAt, refuseCall } from './call-site.ts';
import { positionOfCall } from './position.ts';
import { prepare } from './prepare.ts';

/** Valid props for a hand-written test: the required ones, with overrides applied, and `overrides` on top. */
export function fixture<Subject extends JSXElementConstructor<never>>(
  component: Subject,
  overrides: GivenProps<PropsOf<Subject>> = {} as GivenProps<PropsOf<Subject>>,
): PropsOf<Subject> {
  const call = callAt(positionOfCall(fixture), 'fixture');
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
    props,
    (from) =>
      given.get(from) ??
      exportsNow(project.specifierOf(from), call.file) ??
      refuseCall(
        call,
        `fixture() needs values from ${from}, and cannot wait for an ES module to load.`,
        'Import that file in this test or in a setup file, or give those props in the call.',
      ),
  ) as PropsOf<Subject>;
}
