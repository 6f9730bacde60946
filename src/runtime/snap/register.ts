import type { ElementType } from 'react';
import { strayProps } from '../../config/stray-props.ts';
import { gapsOf } from '../../fixtures/cases/gaps.ts';
import { withLearned, withSupplied } from '../../fixtures/cases/with-learned.ts';
import { applyOverrides, interactionsOf } from '../../fixtures/overrides/apply-overrides.ts';
import { baseOfCase, modulesOf, namedBaseOf, type Case } from '../../model/case.ts';
import { SnappifyError } from '../../model/errors.ts';
import { nearest } from '../../model/overrides.ts';
import { SLOW_TEST_TIMEOUT } from '../../model/steps.ts';
import { setVariable, shellQuote } from '../../model/support/shell-quote.ts';
import { switchedOn, type Switch } from '../../model/switches.ts';
import { checkTitle, INTERACTIONS } from '../../model/titles.ts';
import { caseFilePath } from '../../store/case-file.ts';
import { buildCase, buildProps, buildValue, type Modules } from '../build-value.ts';
import { importThroughRunner, specifierOf } from '../modules.ts';
import { render, type RenderOptions } from '../render.ts';
import { isCi, isJestEsm, runner, runnerName, testPath } from '../runner.ts';
import { stepsOf } from '../steps/perform.ts';
import { callAt } from './call-site.ts';
import { keptCases } from './kept.ts';
import type { Position } from './position.ts';
import { LOAD_TIMEOUT, prepare, type Prepared } from './prepare.ts';

/** Registers the tests of one `snap` call. */
export function register(position: Position, component: unknown, options: object): void {
  const prepared = prepare(callAt(position, 'snap'), component, options);
  const { layers, project, analysis, component: analyzed, given } = prepared;
  const { describe, beforeAll, test, expect } = runner();
  if (nearest(layers, 'skip'))
    return describe(analyzed.name, () => test.skip('skipped in the options', () => {}));

  const kept = keptCases(prepared, !isCi());
  const subject = withSupplied(withLearned(analyzed, kept), layers);
  const cases = [
    ...applyOverrides(subject, kept.cases, layers),
    ...interactionsOf(subject, kept, layers),
  ];
  for (const notice of [
    ...subject.notices,
    ...gapsOf(subject, cases),
    ...strayProps(subject, layers),
  ])
    console.warn(`${analysis.file}: ${subject.name}: ${notice}`);

  const drawBase = new Map(cases.map((entry) => [entry, () => draw(entry)]));
  const draw = (entry: Case, check?: string): Promise<unknown> =>
    renderCase(
      prepared,
      component as ElementType,
      {
        ...entry,
        switches: kept.switches,
        base: baseOfCase({ ...kept, cases }, entry),
        drawBase: drawBase.get(namedBaseOf(cases, entry)!),
      },
      check,
    );

  const load = async (): Promise<void> => {
    for (const from of cases.flatMap(modulesOf))
      if (!given.has(from))
        given.set(from, await importThroughRunner(specifierOf(project.root, from)));
  };
  // Jest's `resetModules` would give a later import other modules than the component has.
  const loading =
    runnerName() === 'jest' && !isJestEsm() ? Promise.allSettled([load()]) : undefined;

  describe(subject.name, () => {
    beforeAll(async () => {
      const [early] = (await loading) ?? [];
      if (early?.status === 'rejected') throw early.reason;
      await load();
    }, LOAD_TIMEOUT);
    if (kept.isStale) test('has up-to-date cases', () => Promise.reject(staleError(prepared)));
    const registerCase = (entry: Case): void => {
      // Only its own `expect` knows a concurrent test. Jest takes a named parameter for `done`.
      test(
        entry.title,
        async (...context) => {
          (context[0]?.expect ?? expect)(await draw(entry)).toMatchSnapshot();
        },
        entry.isSlow && SLOW_TEST_TIMEOUT,
      );
      for (const check of Object.keys(entry.checks ?? {})) {
        test(checkTitle(entry.title, check), async () => {
          await draw(entry, check);
        });
      }
    };
    cases.filter(({ isInteraction }) => !isInteraction).forEach(registerCase);
    const interactions = cases.filter(({ isInteraction }) => isInteraction);
    if (interactions.length > 0) describe(INTERACTIONS, () => interactions.forEach(registerCase));
  });
}

function renderCase(
  { given, renderer }: Prepared,
  component: ElementType,
  entry: Case & { switches?: Switch[]; base?: Case; drawBase?: () => Promise<unknown> },
  check?: string,
): Promise<unknown> {
  const modules: Modules = (from) => given.get(from)!;
  const { play = null, checks = {}, customChecks = null } = entry;
  const options = {
    renderer,
    component,
    ...switchedOn(entry.switches),
    comparedWith: entry.drawBase ?? (entry.base && buildCase(component, entry.base, modules)),
    ...(entry.steps && { [entry.isInteraction ? 'interaction' : 'before']: stepsOf(entry.steps) }),
    play: buildValue(play, modules) ?? undefined,
    ...(check !== undefined && {
      checks: buildProps({ [check]: checks[check]! }, modules),
      customChecks: buildValue(customChecks, modules) ?? undefined,
    }),
  };
  return render(buildCase(component, entry, modules), options as RenderOptions);
}

function staleError({ project, analysis }: Prepared): SnappifyError {
  const test = shellQuote(project.relative(testPath()!));
  const command =
    runnerName() === 'jest'
      ? `${isJestEsm() ? setVariable('NODE_OPTIONS', '--experimental-vm-modules') : ''}npx jest --ci=false --runTestsByPath ${test}`
      : `${setVariable('CI', '')}npx vitest run ${test}`;
  return new SnappifyError({
    file: caseFilePath(analysis.file),
    cause: `The kept cases are missing or do not fit the props in ${analysis.file}, and nothing is written in CI mode.`,
    remedy: `Run this, then commit the case file and the snapshots:\n  ${command}`,
  });
}
