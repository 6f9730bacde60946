import { act, render, type RenderResult } from '@testing-library/react';
import type { ElementType, JSXElementConstructor } from 'react';
import type { PropsOf } from '../../model/prop-of.ts';
import type { Switch } from '../../model/switches.ts';
import { answering } from '../data/reply.ts';
import { endAnswers } from '../data/with-data.ts';
import { withRecorders } from '../play/recorders.ts';
import { giveSizes } from '../render/browser/sizes.ts';
import { supplyBrowserApis } from '../render/browser/stand-ins.ts';
import { explainFailure } from '../render/failure.ts';
import { hasDocument } from '../render/host.ts';
import { DOM_REMEDY } from '../render/load-renderer.ts';
import { openNextRequest } from '../render/next-request.ts';
import { Patches } from '../render/patches.ts';
import { resetStoresAfter } from '../render/pins/stores.ts';
import { isTestRunning, runner, vitestWorker } from '../runner.ts';
import { closeNetwork } from '../seams/request/close.ts';
import { callAt, refuseCall, type ApiCall } from '../snap/call-site.ts';
import { positionOfCall } from '../snap/position.ts';
import { LOAD_TIMEOUT } from '../snap/prepare.ts';
import { loadAhead, loadCase } from './cases.ts';
import { takeSteps } from './steps.ts';
import { buildTree } from './tree.ts';
import { waitForData } from './wait-for-data.ts';

export interface MountOptions<Props = Record<string, unknown>> {
  /** Each takes the place of the case's prop of that name. */
  props?: Partial<Props>;
  /** By the names in the written test: a new value, `answer.loading` and the like, or a whole answer. */
  data?: Record<string, unknown>;
}

/** Undoes the latest mount. There is one at a time, since answers to requests are global. */
let current = new Patches();
const unmount = (): void => current.restore();

function surroundTest(switches: Switch[]): void {
  unmount();
  current = new Patches();
  // Where Vitest shares modules among files, a hook that is added on load serves only the first.
  if (vitestWorker()) runner().onTestFinished!(unmount);
  supplyBrowserApis(current);
  if (switches.includes('measure')) giveSizes(current);
  if (switches.includes('resetStores')) resetStoresAfter(current);
  closeNetwork(current);
  openNextRequest(current);
  current.onRestore(endAnswers);
}

function checkCall(call: ApiCall, title: unknown, options: object): void {
  if (!hasDocument()) refuseCall(call, 'mount() needs a DOM, and the test has none.', DOM_REMEDY);
  if (!isTestRunning())
    refuseCall(call, 'mount() was called outside a test.', 'Call it in a test or in beforeEach.');
  const stray = Object.keys(options).find((key) => key !== 'props' && key !== 'data');
  if (stray !== undefined || (title !== undefined && typeof title !== 'string'))
    refuseCall(
      call,
      stray === undefined
        ? "The case's title must be text."
        : `mount() has no option ${JSON.stringify(stray)}.`,
      "Write mount(Button, 'all props', { props, data }).",
    );
}

/**
 * Mounts a case of a component, by default its first, with its providers and data. Gives what
 * React Testing Library's `render` does, and unmounts when the test ends.
 */
export function mount<Subject extends JSXElementConstructor<never>>(
  component: Subject,
  title?: string,
  options?: MountOptions<PropsOf<Subject>>,
): Promise<RenderResult>;
export function mount<Subject extends JSXElementConstructor<never>>(
  component: Subject,
  options: MountOptions<PropsOf<Subject>>,
): Promise<RenderResult>;
export async function mount(
  component: unknown,
  second?: string | MountOptions,
  third: MountOptions = {},
): Promise<RenderResult> {
  const call = callAt(positionOfCall(mount), 'mount');
  const [title, options] =
    typeof second === 'object' ? [undefined, second ?? third] : [second, third];
  checkCall(call, title, options);
  const loaded = await loadCase(call, component, title);
  const { entry, switches, name } = loaded;
  surroundTest(switches);
  const { element, wrapper } = buildTree(call, component as ElementType, loaded, options);
  const { tree, props } = entry.play ? withRecorders(element) : { tree: element, props: {} };

  const container = document.body.appendChild(document.createElement('div'));
  let view!: RenderResult;
  current.onRestore(() => container.remove());
  current.onRestore(() => view?.unmount());
  try {
    await act(async () => {
      view = render(tree, { wrapper, container, baseElement: document.body });
    });
    await waitForData();
  } catch (error) {
    throw explainFailure({ error }, element, name);
  }
  if (entry.steps ?? entry.play) await takeSteps(call, loaded, { container, props });
  // From here on, what the test's own events do to a store or a context shows.
  current.set(answering, 'isPlaying', true);
  return view;
}

/** Adds the hooks that `mount` needs. Runners take them only while a test file loads. */
export function prepareMounts(): void {
  if (!(vitestWorker() ?? process.env.JEST_WORKER_ID) || isTestRunning()) return;
  runner().beforeAll(loadAhead, LOAD_TIMEOUT);
  if (!vitestWorker()) runner().afterEach(unmount);
}
