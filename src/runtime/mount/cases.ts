import { withLearned, withSupplied } from '../../fixtures/cases/with-learned.ts';
import { applyOverrides, interactionsOf } from '../../fixtures/overrides/apply-overrides.ts';
import { modulesOf, type Case } from '../../model/case.ts';
import type { Component } from '../../model/component.ts';
import type { Switch } from '../../model/switches.ts';
import { importThroughRunner, specifierOf, type Exports } from '../modules.ts';
import { testPath } from '../runner.ts';
import { callAt, refuseCall, type ApiCall } from '../snap/call-site.ts';
import { identifiedBy } from '../snap/identify.ts';
import { keptCases } from '../snap/kept.ts';
import { prepare, prepareFor, type Prepared } from '../snap/prepare.ts';
import type { Project } from '../snap/project.ts';

export interface LoadedCase {
  name: string;
  entry: Case;
  switches: Switch[];
  modules: Map<string, Exports>;
}

// Both last for one test file, as their keys do.
const keptByComponent = new WeakMap<Component, ReturnType<typeof keptCases>>();
const modulesByProject = new WeakMap<Project, Map<string, Exports>>();

function casesOf(prepared: Prepared): { cases: Case[]; switches: Switch[] } {
  const { component, layers } = prepared;
  const kept = keptByComponent.get(component) ?? keptCases(prepared, false);
  keptByComponent.set(component, kept);
  const subject = withSupplied(withLearned(component, kept), layers);
  return {
    cases: [
      ...applyOverrides(subject, kept.cases, layers),
      ...interactionsOf(subject, kept, layers),
    ],
    switches: kept.switches ?? [],
  };
}

async function loadModules(
  { project, given }: Prepared,
  entry: Case,
): Promise<Map<string, Exports>> {
  const loaded = modulesByProject.get(project) ?? new Map<string, Exports>();
  modulesByProject.set(project, loaded);
  for (const from of modulesOf(entry))
    if (!given.has(from) && !loaded.has(from))
      loaded.set(from, await importThroughRunner(specifierOf(project.root, from)));
  return new Map([...loaded, ...given]);
}

/** A component's case, by default its first, with the modules that its values come from. */
export async function loadCase(
  call: ApiCall,
  component: unknown,
  title: string | undefined,
): Promise<LoadedCase> {
  const prepared = prepare(call, component, {});
  const { name } = prepared.component;
  const { cases, switches } = casesOf(prepared);
  const entry =
    cases.find((each) => title === undefined || each.title === title) ??
    refuseCall(
      call,
      `${name} has no case named ${JSON.stringify(title)}.`,
      `Name one of these:\n${cases.map((each) => `  ${JSON.stringify(each.title)}`).join('\n')}`,
    );
  return { name, entry, switches, modules: await loadModules(prepared, entry) };
}

/**
 * Starts the compiler and loads the providers for the test file's calls, which can take longer than
 * one test may. Jest's `resetModules` would also give a later import other modules than the test's.
 */
export async function loadAhead(): Promise<void> {
  const call = callAt({ file: testPath()! }, 'mount');
  const { calls, pool } = call.project.ask('calls', call.project.relative(call.file));
  const subjects = calls
    .filter(({ callee }) => callee === 'mount')
    .flatMap(({ subject }) => subject ?? pool);
  for (const subject of subjects) {
    const load = async (): Promise<void> => {
      const prepared = prepareFor(call, () => identifiedBy(call, subject), {});
      for (const entry of casesOf(prepared).cases) await loadModules(prepared, entry);
    };
    // The test that mounts this component meets the same error, and only it should fail.
    await Promise.allSettled([load()]);
  }
}
