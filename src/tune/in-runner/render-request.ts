import { performance } from 'node:perf_hooks';
import { format } from 'node:util';
import { useEffect, type ElementType } from 'react';
import { modulesOf } from '../../model/case.ts';
import { messageOf } from '../../model/errors.ts';
import type { LoadReport } from '../../model/loading.ts';
import { switchedOn } from '../../model/switches.ts';
import { buildCase, buildValue, type Modules } from '../../runtime/build-value.ts';
import type { Exports } from '../../runtime/modules.ts';
import { node } from '../../runtime/node.ts';
import { plainScript } from '../../runtime/play/script.ts';
import { mountPinned } from '../../runtime/render/mount-pinned.ts';
import { Patches } from '../../runtime/render/patches.ts';
import { time } from '../../runtime/render/pins/timers.ts';
import { hideLeakedValues } from '../../runtime/seams/loading/leaked-values.ts';
import { unloadableIn } from '../../runtime/seams/loading/load-failure.ts';
import { stepsOf } from '../../runtime/steps/perform.ts';
import { printInteraction, stepsScript, type StepsRequest } from '../../runtime/steps/script.ts';
import { failedOutcome, type Outcome, READS, type RenderRequest, WATCHED } from '../messages.ts';
import { withCallsMade } from './costly-values.ts';
import { describeInteraction, describeOutput } from './describe-output.ts';
import type { Project } from './observe/names.ts';
import { Observer } from './observe/observer.ts';
import { MAX_WAIT } from './offers.ts';
import { placeOfFault } from './place-of-fault.ts';
import { linesOfOutput } from './print-output.ts';
import { startWalking } from './start-walking.ts';
import { walkOn } from './walk.ts';

/** These speak of the way of rendering, not of the component. */
const NOISE = /react-test-renderer is deprecated|not wrapped in act\(|Not implemented: /;

function listenToConsole(patches: Patches, warnings: Set<string>): void {
  for (const name of ['log', 'info', 'debug', 'warn']) patches.set(console, name, () => {});
  patches.set(console, 'error', (...parts: unknown[]) => {
    const text = format(...parts).trim();
    if (!NOISE.test(text)) warnings.add(text.split('\n')[0]!);
  });
}

/** The most that a render counts for when it also loads modules, which happens only once. */
const MAX_WITH_LOADING = 100;
const SHARE_OF_WAITING = 1 / 8;

/** Processor time, which other programs do not inflate, and some of the time spent waiting. */
function startMeter(): () => number {
  const [usage, loop] = [node!.process.cpuUsage(), performance.eventLoopUtilization()];
  const reads: unknown = Reflect.get(node!.process, READS);
  return () => {
    const limit = Reflect.get(node!.process, READS) === reads ? Infinity : MAX_WITH_LOADING;
    const { active, idle } = performance.eventLoopUtilization(loop);
    const work = Math.min(node!.process.cpuUsage(usage).user / 1000, active, limit);
    return work + idle * SHARE_OF_WAITING;
  };
}

async function draw(request: RenderRequest, loaded: Modules, project: Project): Promise<Outcome> {
  const patches = new Patches();
  const warnings = new Set<string>();
  listenToConsole(patches, warnings);
  const observer = new Observer(request, project, patches);
  const modules: Modules = (from) => (from === WATCHED ? observer.watcher!.exports : loaded(from));
  const standIn = { wasDrawn: false, isMounted: false, wasUnmounted: false };
  const Nothing = (): null => {
    standIn.wasDrawn = true;
    useEffect(() => {
      standIn.isMounted = true;
      return () => void (standIn.isMounted = false);
    }, []);
    return null;
  };
  let readMeter = startMeter();
  const { walk } = request;
  const { walking, walked } = startWalking(request, patches, observer.hits);
  let size = 0;
  let hasTimers = false;
  let [errorStack, componentStack] = ['', ''];
  let outcome: Omit<Outcome, 'hits'>;
  try {
    const made = withCallsMade(request, modules);
    readMeter = startMeter();
    const subject = request.subject ? buildValue(request.subject, modules) : Nothing;
    const element = buildCase(subject as ElementType, ...made);
    const steps: StepsRequest['steps'] = async (context, during) => {
      await stepsOf(request.steps ?? [])(context);
      if (walking) await walkOn(context, during, walking);
    };
    const takesSteps = request.subject && (request.steps ?? walk);
    const script = takesSteps
      ? await stepsScript({ element, subject, renderer: request.renderer, steps })
      : plainScript(element);
    if (takesSteps) readMeter = startMeter();
    const { failure, snapshots, usedSwitches } = await mountPinned({
      renderer: request.renderer,
      given: element,
      isImpatient: true,
      isOnce: walk !== undefined || request.drafts !== undefined,
      async script(mounted) {
        await script(mounted);
        standIn.wasUnmounted = standIn.wasDrawn && !standIn.isMounted;
      },
      onSnapshot({ elements }) {
        size = elements.length;
        hasTimers = time.delays().some((delay) => delay <= MAX_WAIT);
        if (!walk) observer.tags.count(elements, subject);
      },
      subject,
      switches: switchedOn(request.switches),
    });
    if (observer.endless) throw new Error(observer.endless);
    componentStack = failure?.componentStack ?? '';
    if (failure) throw failure.error;
    if (request.prints) hideLeakedValues(snapshots);
    const output = describeOutput(snapshots.at(-1)!.copy.value);
    outcome = {
      ...output,
      lines: request.prints && linesOfOutput(request, snapshots),
      ...(request.isInteraction && describeInteraction(printInteraction(snapshots))),
      ...walked,
      ...(!request.subject && !standIn.wasDrawn && { neverMounted: true }),
      ...(standIn.wasUnmounted && { wasUnmounted: true }),
      warnings: [...warnings],
      size,
      hasTimers,
      usedSwitches: walk ? [] : [...usedSwitches],
      drawn: observer.tags.drawn,
      hasLeft: observer.tags.hasLeft,
      cost: readMeter(),
    };
  } catch (error) {
    errorStack = (error as Error | undefined)?.stack ?? '';
    outcome = {
      ...failedOutcome(observer.endless ?? messageOf(error)),
      ...walked,
      ...(observer.endless && { isFatal: true }),
      thrownAt: placeOfFault(error, project.root),
      lackingIds: [...observer.lackingIds],
      cost: readMeter(),
    };
  } finally {
    patches.restore();
  }
  return { ...outcome, ...(await observer.report(errorStack, componentStack)) };
}

/** Renders one request as a written test would. */
export async function renderRequest(
  request: RenderRequest,
  project: Project,
): Promise<Outcome & LoadReport> {
  const loaded = new Map<string, Exports>();
  // In a written test's order, on which modules that import each other may depend.
  const sources = [...modulesOf(request), ...(request.subject ? [request.subject.from] : [])].sort(
    (a, b) => Number(a.startsWith('.')) - Number(b.startsWith('.')) || (a < b ? -1 : 1),
  );
  try {
    for (const from of sources) if (from !== WATCHED) loaded.set(from, await project.load(from));
  } catch (error) {
    return {
      ...failedOutcome(messageOf(error)),
      isUnloadable: true,
      replaceable: unloadableIn(error),
    };
  }
  return draw(request, (from) => loaded.get(from)!, project);
}
