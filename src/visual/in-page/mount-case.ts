import { createElement, createRef, type ReactNode } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { messageOf } from '../../model/errors.ts';
import { awaitAsyncComponents } from '../../runtime/render/async-components.ts';
import { Frame } from '../../runtime/render/frame.ts';
import { Patches } from '../../runtime/render/patches.ts';
import { pinRandomness } from '../../runtime/render/pins/randomness.ts';
import { ROOT_ID, type CheckResult, type ListedCase, type PageApi } from '../page-api.ts';
import {
  isAnythingDue,
  isAnythingWaiting,
  resetClock,
  runFrame,
  whileTimePasses,
} from './clock.ts';

export interface PreparedCase {
  tree: ReactNode;
  play?: () => Promise<void>;
  checks?: { title: string; run(): Promise<void> }[];
}

/** What a bundled module exports a list of, as `cases`. */
export interface PageCase extends ListedCase {
  prepare(
    container: HTMLElement,
    redraw: (tree: ReactNode) => Promise<void>,
  ): Promise<PreparedCase>;
}

/** Two seconds. An endless animation always stops at the same frame. */
const MAX_FRAMES = 125;
const MAX_TASKS = 1000;

const container = document.getElementById(ROOT_ID)!;
const frame = createRef<Frame>();
let cases: PageCase[] = [];
let current: { prepared: PreparedCase; root: Root; pageBefore: string; failure?: string };
let framesLeft = 0;
let commits = 0;

/** React works in tasks of this kind, which no pinned timer holds up. */
const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(undefined);
  });

async function letReactFinish(): Promise<void> {
  // A render, its effects, and the render that those ask for.
  for (let quiet = 0, tasks = 0; quiet < 3; quiet++) {
    if (++tasks > MAX_TASKS) throw new Error('It sets state on every render, without end.');
    const before = commits;
    await nextTask();
    if (commits !== before) quiet = 0;
  }
}

function draw(tree: ReactNode): Promise<void> {
  const props = {
    ref: frame,
    onError: (error: unknown) => void (current.failure ??= `It threw: ${messageOf(error)}`),
    onCommit: () => void (commits += 1),
  };
  current.root.render(createElement(Frame, props, awaitAsyncComponents(tree)));
  return letReactFinish();
}

async function settle(): Promise<boolean> {
  const before = [commits, framesLeft].join();
  await letReactFinish();
  for (; framesLeft > 0 && isAnythingDue(); framesLeft--) {
    runFrame();
    await letReactFinish();
  }
  if (current.failure !== undefined) throw new Error(current.failure);
  return before !== [commits, framesLeft].join();
}

/** What a case can leave behind for the next to see. Styles in the head are meant to stay. */
const pageState = (): string =>
  JSON.stringify([
    (document.documentElement.cloneNode() as Element).outerHTML,
    document.body.outerHTML,
    location.href,
    document.cookie,
    localStorage,
    sessionStorage,
  ]);

export const pageApi: PageApi = {
  async load(url) {
    localStorage.clear();
    sessionStorage.clear();
    const module = (await import(/* @vite-ignore */ url)) as {
      cases: Promise<PageCase[]> | PageCase[];
    };
    cases = await module.cases;
    return cases.map(({ component, title, jsx }) => ({ component, title, jsx }));
  },

  async mount(index) {
    const pageBefore = pageState();
    resetClock(index);
    pinRandomness(new Patches());
    const prepared = await cases[index]!.prepare(container, draw);
    current = { prepared, root: createRoot(container), pageBefore };
    framesLeft = MAX_FRAMES;
    await draw(prepared.tree);
    await settle();
    return prepared.play !== undefined;
  },

  settle,

  async play() {
    await whileTimePasses(current.prepared.play!).catch((error: unknown) => {
      current.failure ??= `Its play failed: ${messageOf(error)}`;
    });
    framesLeft = MAX_FRAMES;
    await settle();
  },

  async check() {
    if (frame.current?.isBlank) throw new Error('It stayed suspended, with no fallback to show.');
    const results: CheckResult[] = [];
    for (const check of current.prepared.checks ?? []) {
      const failure = await check.run().then(() => undefined, messageOf);
      results.push({ title: check.title, failure });
    }
    return results;
  },

  async clear() {
    current.root.unmount();
    getSelection()?.removeAllRanges();
    framesLeft = MAX_FRAMES;
    await settle();
    return !isAnythingDue() && !isAnythingWaiting() && pageState() === current.pageBefore;
  },
};
