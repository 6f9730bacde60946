import React from 'react';
import { SnappifyError } from '../../model/errors.ts';
import { importPeer } from '../../model/support/peer.ts';
import { isJestEsm, jestGlobals, requireFrom, runningTestPath } from '../runner.ts';
import { createDomRoot } from './dom/root.ts';
import { hasDocument, isInSandbox, realTimers } from './host.ts';
import { isMock, Patches } from './patches.ts';
import { unfakeTasks } from './pins/timers.ts';
import type { Act, Renderer, RendererName } from './renderer.ts';
import { createTestRoot } from './test-root.ts';

const exportsOf = <Module extends object>(module: Module): Module =>
  'default' in module ? (module.default as Module) : module;

/** React has had `act` since 18.3; before that each renderer had its own. */
const reactAct = (): Act | undefined => Reflect.get(React, 'act') as Act | undefined;

async function loadDom(): Promise<Renderer | undefined> {
  const client = await importPeer('react-dom', () => import('react-dom/client'));
  if (!client) return undefined;
  const act = reactAct() ?? (exportsOf(await import('react-dom/test-utils')).act as Act);
  return { act, createRoot: (patches) => createDomRoot(exportsOf(client), patches) };
}

async function loadTestRenderer(): Promise<Renderer | undefined> {
  const module = await importPeer(
    'react-test-renderer',
    () => import(/* webpackIgnore: true */ 'react-test-renderer'),
  );
  if (!module) return undefined;
  const { act, create } = exportsOf(module);
  return {
    act: reactAct() ?? (act as Act),
    createRoot: (patches) => createTestRoot(create, patches),
  };
}

export const DOM_REMEDY = `With Jest: npm install --save-dev jest-environment-jsdom, and set testEnvironment: 'jsdom'
With Vitest: npm install --save-dev jsdom, and set test.environment: 'jsdom'`;

const install = (name: string): string => `Run: npm install --save-dev ${name}@${React.version}`;

async function choose(name: RendererName | undefined): Promise<Renderer> {
  const refuse = (cause: string, remedy: string): never => {
    throw new SnappifyError({ cause, remedy });
  };
  const noDom = (): never =>
    hasDocument()
      ? refuse('react-dom is not installed.', install('react-dom'))
      : refuse('The test has no DOM to render in.', DOM_REMEDY);
  if (name === 'test-renderer') {
    return (
      (await loadTestRenderer()) ??
      refuse('react-test-renderer is not installed.', install('react-test-renderer'))
    );
  }
  if (name !== undefined && name !== 'dom') {
    refuse(`There is no renderer named ${JSON.stringify(name)}.`, "Use 'dom' or 'test-renderer'.");
  }
  const dom = hasDocument() ? await loadDom() : undefined;
  if (dom || name === 'dom') return dom ?? noDom();
  const other = await loadTestRenderer();
  if (other || hasDocument()) return other ?? noDom();
  return refuse(
    'The test has no DOM to render in, and react-test-renderer is not installed.',
    `${DOM_REMEDY}\nWithout a DOM, as for React Native: ${install('react-test-renderer').slice(5)}`,
  );
}

/** After Jest's `resetModules`, a renderer that loads now would get another React than the test's. */
function keepSameReact(patches: Patches): void {
  if (!isInSandbox() || isJestEsm()) return;
  const { createElement } = requireFrom(runningTestPath())('react') as typeof React;
  if (createElement === React.createElement) return;
  const { jest } = jestGlobals();
  const file = requireFrom(runningTestPath()).resolve('react');
  jest.doMock(file, () => React);
  patches.onRestore(() => jest.dontMock(file));
}

/** React keeps the timers that it finds on load and in its first `act`, so it must find real ones. */
async function load(name: RendererName | undefined): Promise<Renderer> {
  const patches = new Patches();
  unfakeTasks(patches);
  keepSameReact(patches);
  for (const [key, real] of Object.entries(realTimers)) {
    const present = Reflect.get(globalThis, key) as object | undefined;
    if (present && ('clock' in present || isMock(present))) patches.set(globalThis, key, real);
  }
  try {
    const renderer = await choose(name);
    if (process.env.NODE_ENV === 'production') {
      throw new SnappifyError({
        cause: "React's production build cannot wait for effects.",
        remedy: 'Run the tests with NODE_ENV=test.',
      });
    }
    // That first `act` also draws a random number, which must not come from a pinned series.
    await renderer.act(() => Promise.resolve());
    return renderer;
  } finally {
    patches.restore();
  }
}

const loaded = new Map<RendererName | undefined, Renderer>();

export async function loadRenderer(name: RendererName | undefined): Promise<Renderer> {
  if (!loaded.has(name)) loaded.set(name, await load(name));
  return loaded.get(name)!;
}
