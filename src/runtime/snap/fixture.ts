import type { JSXElementConstructor } from 'react';
import { applyOverrides } from '../../fixtures/apply-overrides.ts';
import { SnappifyError } from '../../model/errors.ts';
import type { PropsOf } from '../../model/prop-of.ts';
import { buildProps } from '../build-value.ts';
import { exportsNow } from '../runner.ts';
import { positionOfCall } from './call-site.ts';
import { prepare } from './prepare.ts';

const TITLE = 'fixture';

/** Valid props for a hand-written test: the required ones, with overrides applied, and `overrides` on top. */
export function fixture<Subject extends JSXElementConstructor<never>>(
  component: Subject,
  overrides: Partial<PropsOf<Subject>> = {},
): PropsOf<Subject> {
  const position = positionOfCall(fixture);
  const options = { path: undefined, cases: { [TITLE]: { props: overrides } } };
  const {
    project,
    component: subject,
    cases,
    layers,
    given,
  } = prepare(component, options, position, 'fixture');
  const { props } = applyOverrides(subject, cases, layers).find(({ title }) => title === TITLE)!;
  return buildProps(props, (from) => {
    const exports = given.get(from) ?? exportsNow(project.specifierOf(from), position.file);
    if (exports) return exports;
    throw new SnappifyError({
      file: project.relative(position.file),
      line: position.line,
      cause: `fixture() needs values from ${from}, and cannot wait for an ES module to load.`,
      remedy: 'Import that file at the top of this test, or give those props in the call.',
    });
  }) as PropsOf<Subject>;
}
