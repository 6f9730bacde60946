import type { ElementType, JSXElementConstructor } from 'react';
import type { ComponentOptions } from '../../config/types.ts';
import { applyOverrides, nearest } from '../../fixtures/apply-overrides.ts';
import { gapsOf } from '../../fixtures/gaps.ts';
import type { Case } from '../../model/case.ts';
import { SnappifyError } from '../../model/errors.ts';
import type { PropsOf } from '../../model/prop-of.ts';
import { shellQuote } from '../../model/shell-quote.ts';
import { checkTitle } from '../../model/titles.ts';
import { caseFilePath, writeCaseFile } from '../../store/case-file.ts';
import { buildCase, buildProps, buildValue, modulesOf, type Modules } from '../build-value.ts';
import { render, type RenderOptions } from '../render.ts';
import { importThroughRunner, isCi, runner, runnerName, testPath } from '../runner.ts';
import { positionOfCall } from './call-site.ts';
import { fromOlderCall, type OlderOptions } from './older-options.ts';
import { prepare, type Prepared } from './prepare.ts';

export interface SnapOptions<Props> extends ComponentOptions<Props>, OlderOptions {
  /** The component's file, from the test file. Only needed where `snap` says so. */
  path?: string;
}

type AnyComponent = JSXElementConstructor<never>;

/** Registers a snapshot test for each case of a component. */
export function snap<Subject extends AnyComponent>(
  component: Subject,
  options?: SnapOptions<PropsOf<Subject>>,
): void;
export function snap<Subject extends AnyComponent>(
  component: Subject,
  path: string | undefined,
  options?: SnapOptions<PropsOf<Subject>>,
): void;
export function snap(component: unknown, second?: string | object, third?: object): void {
  const prepared = prepare(
    component,
    fromOlderCall(component, second, third),
    positionOfCall(snap),
    'snap',
  );
  const { describe, test, expect } = runner();
  const { layers, staleCaseFile, project, analysis } = prepared;
  if (staleCaseFile && !isCi()) writeCaseFile(project.root, analysis.file, staleCaseFile);

  describe(prepared.component.name, () => {
    if (nearest(layers, 'skip')) return test.skip('skipped in the options', () => {});
    if (staleCaseFile && isCi())
      test('has up-to-date cases', () => Promise.reject(staleError(prepared)));
    const cases = applyOverrides(prepared.component, prepared.cases, layers);
    for (const notice of [...prepared.component.notices, ...gapsOf(prepared.component, cases)]) {
      console.warn(`${analysis.file}: ${prepared.component.name}: ${notice}`);
    }
    for (const entry of cases) {
      test(entry.title, async () =>
        expect(await renderCase(prepared, component as ElementType, entry)).toMatchSnapshot(),
      );
      for (const check of Object.keys(entry.checks ?? {})) {
        test(checkTitle(entry.title, check), async () => {
          await renderCase(prepared, component as ElementType, entry, check);
        });
      }
    }
  });
}

async function renderCase(
  { project, given, renderer }: Prepared,
  component: ElementType,
  entry: Case,
  check?: string,
): Promise<unknown> {
  const loaded = new Map(given);
  for (const from of modulesOf(entry))
    if (!loaded.has(from)) loaded.set(from, await importThroughRunner(project.specifierOf(from)));
  const modules: Modules = (from) => loaded.get(from)!;
  const { play = null, checks = {}, customChecks = null } = entry;
  const options = {
    renderer,
    component,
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
      ? `npx jest --ci=false --runTestsByPath ${test}`
      : `CI= npx vitest run ${test}`;
  return new SnappifyError({
    file: caseFilePath(analysis.file),
    cause: `The kept cases are missing or do not fit the props in ${analysis.file}, and nothing is written in CI mode.`,
    remedy: `Run this, then commit the case file and the snapshots:\n  ${command}`,
  });
}
