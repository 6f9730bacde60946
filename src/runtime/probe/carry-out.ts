import { performance } from 'node:perf_hooks';
import { format } from 'node:util';
import type { ElementType } from 'react';
import { messageOf } from '../../model/errors.ts';
import {
  failedOutcome,
  hitOf,
  MARK_LISTENER,
  READS,
  type Order,
  type Outcome,
} from '../../model/probe.ts';
import { buildCase, buildValue, modulesOf, type Modules } from '../build-value.ts';
import type { Exports } from '../modules.ts';
import { plainScript } from '../play/script.ts';
import { realProcess } from '../render/host.ts';
import { Patches } from '../render/patches.ts';
import { perform } from '../render/perform.ts';
import { withCallsMade } from './costly-values.ts';
import { describeOutput } from './describe-output.ts';
import { switchedOn } from '../../model/switches.ts';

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
  const [usage, loop] = [realProcess.cpuUsage(), performance.eventLoopUtilization()];
  const reads: unknown = Reflect.get(realProcess, READS);
  return () => {
    const limit = Reflect.get(realProcess, READS) === reads ? Infinity : MAX_WITH_LOADING;
    const { active, idle } = performance.eventLoopUtilization(loop);
    const work = Math.min(realProcess.cpuUsage(usage).user / 1000, active, limit);
    return work + idle * SHARE_OF_WAITING;
  };
}

async function draw(order: Order, modules: Modules): Promise<Outcome> {
  const patches = new Patches();
  const [warnings, hits] = [new Set<string>(), new Set<number>()];
  listenToConsole(patches, warnings);
  patches.set(globalThis, MARK_LISTENER, (file: string, id: number, value: unknown) => {
    if (file === order.file) hits.add(hitOf(id, Boolean(value)));
  });
  let isShutOut = !order.subject;
  const Nothing = (): null => {
    isShutOut = false;
    return null;
  };
  let readMeter = startMeter();
  try {
    const made = withCallsMade(order, modules);
    readMeter = startMeter();
    const subject = order.subject ? buildValue(order.subject, modules) : Nothing;
    const element = buildCase(subject as ElementType, ...made);
    const script = plainScript(element);
    const { failure, shots } = await perform({
      renderer: order.renderer,
      given: element,
      script,
      subject,
      switches: switchedOn(order.switches),
    });
    if (failure) throw failure.error;
    const output = describeOutput(shots.at(-1)!.copy.value);
    return {
      ...output,
      ...(isShutOut && { isShutOut }),
      warnings: [...warnings],
      hits: [...hits],
      cost: readMeter(),
    };
  } catch (error) {
    return { ...failedOutcome(messageOf(error)), hits: [...hits], cost: readMeter() };
  } finally {
    patches.restore();
  }
}

/** Renders one order as a written test would. */
export async function carryOut(
  order: Order,
  load: (from: string) => Promise<Exports>,
): Promise<Outcome> {
  const loaded = new Map<string, Exports>();
  // In a written test's order, on which modules that import each other may depend.
  const sources = [...modulesOf(order), ...(order.subject ? [order.subject.from] : [])].sort(
    (a, b) => Number(a.startsWith('.')) - Number(b.startsWith('.')) || (a < b ? -1 : 1),
  );
  try {
    for (const from of sources) loaded.set(from, await load(from));
  } catch (error) {
    return { ...failedOutcome(messageOf(error)), isUnloadable: true };
  }
  return draw(order, (from) => loaded.get(from)!);
}
