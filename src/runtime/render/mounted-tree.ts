import { createElement, type Component, type ReactElement, type ReactNode } from 'react';
import type { Switch, Switches } from '../../model/switches.ts';
import { answering } from '../data/reply.ts';
import { blockedRequests } from '../seams/request/close.ts';
import { awaitAsyncComponents } from './async-components.ts';
import { writeChartData } from './dom/chart-data.ts';
import { nameOfType } from './elements.ts';
import { catcherOutside, type Holder, holdersOf, isSuspended, mountedIn } from './fibers.ts';
import { Frame } from './frame.ts';
import { realSeconds, sleep } from './host.ts';
import { isLoadingAnything } from './pending-work.ts';
import type { Numbering } from './ids/renumber.ts';
import { Patches } from './patches.ts';
import { time } from './pins/timers.ts';
import type { Act, Copy, Renderer, Root } from './renderer.ts';

/** Rounds of zero-delay timers and animation frames. An endless animation stops after the last. */
const MAX_ROUNDS = 10;
const MAX_COMMITS = 200;
/** For a suspended tree: timers to run early, and real time for imports and files. */
const MAX_EARLY_TIMERS = 20;
const MAX_WAIT_SECONDS = 3;
/** Turns of the event loop that a tree gets where what it waits for most likely never comes. */
const MAX_IDLE_TURNS = 8;

/** An animation gets up to four seconds, in long frames. */
const ANIMATION = { frames: 80, milliseconds: 50 };

export interface MountOptions {
  /** The component under test, where something stands around it. */
  subject?: unknown;
  switches?: Switches;
  /** A suspended tree is waited for only while a module or a file loads. */
  isImpatient?: true;
  /** Called while the tree is as a snapshot shows it. */
  onSnapshot?: (mounted: MountedTree) => void;
}

export interface Snapshot {
  name?: string;
  copy: Copy;
  /** What the component did since the one before. */
  did?: string[];
}

/** One mounted tree, and the means to bring it to rest. */
export class MountedTree {
  /** Set where snapshots are compared with each other, so that an id has one number in all. */
  numbering: Numbering | undefined;
  readonly snapshots: Snapshot[] = [];
  /** Of the switches that only some components have a use for, those that added to a snapshot. */
  readonly usedSwitches = new Set<Switch>();
  /** The first thing that the tree threw. */
  failure?: { error: unknown; componentStack?: string | null };
  readonly #act: Act;
  readonly #root: Root;
  #frame: Frame | null = null;
  #outermost: unknown;
  #commits = 0;
  #answers = answering.given;
  readonly #endless = answering.endless;
  #closed = false;

  constructor(
    renderer: Renderer,
    /** Undone once the tree is gone. */
    readonly patches: Patches,
    private readonly options: MountOptions,
  ) {
    this.#act = renderer.act;
    this.#root = renderer.createRoot(patches);
  }

  get switches(): Switches {
    return this.options.switches ?? {};
  }

  get container(): HTMLElement | undefined {
    return this.#root.container;
  }

  get elements(): ReturnType<typeof mountedIn> {
    return this.#frame ? mountedIn(this.#frame) : [];
  }

  readonly report = (error: unknown, componentStack?: string | null): void => {
    this.failure ??= { error, componentStack };
  };

  /** Does `work` and what React makes of it, at once. */
  flush<Result>(work: () => Result): Result | undefined {
    const scope = this.#openScope();
    let result: Result | undefined;
    try {
      this.#act(() => void (result = work()));
    } catch (error) {
      this.report(error);
    }
    scope.restore();
    return result;
  }

  /** Does `work`, and lets React and promise chains run until they have nothing left to do. */
  async step(work: () => unknown): Promise<void> {
    const scope = this.#openScope();
    try {
      await this.#act(async () => await work());
    } catch (error) {
      this.report(error);
    }
    scope.restore();
  }

  async show(tree: ReactNode): Promise<void> {
    this.#outermost = (tree as Partial<ReactElement> | null)?.type;
    const props = {
      ref: (frame: Frame | null) => void (this.#frame = frame),
      onError: this.report,
      onCommit: () => {
        if (++this.#commits === MAX_COMMITS) throw new Error('Maximum update depth exceeded');
        this.#reportCaughtOutside();
      },
    };
    await this.step(() =>
      this.#root.render(createElement(Frame, props, awaitAsyncComponents(tree))),
    );
    await this.settle();
  }

  async settle(): Promise<void> {
    // jsdom fires some events, such as `toggle`, from real timers that would otherwise race.
    if (this.container) await this.step(() => sleep(0));
    await this.#runRounds();
    if (this.#isSuspended()) await this.#outwaitSuspense();
    if (this.options.switches?.finishAnimations) await this.#finishAnimations();
    this.#reportCaughtOutside();
    if (this.#frame?.isBlank) this.report(new Error(stillSuspended()));
  }

  async advance(milliseconds: number): Promise<void> {
    let over = false;
    time.after(milliseconds, () => (over = true));
    while (!over && !this.failure) {
      await this.#runRounds();
      await this.step(time.passToNextTimer);
    }
    await this.settle();
  }

  holdersOf(handler: string): Holder[] {
    return this.#frame ? holdersOf(this.#frame, handler) : [];
  }

  takeSnapshot(name?: string, did?: string[]): void {
    const { subject, switches } = this.options;
    const only = switches?.hideProviders ? subject : undefined;
    if (this.failure) return;
    const charts = new Patches();
    if (switches?.chartData && this.container && writeChartData(charts, subject ?? this.#outermost))
      this.usedSwitches.add('chartData');
    this.snapshots.push({ name, did, copy: this.#root.copy(only) });
    charts.restore();
    this.options.onSnapshot?.(this);
  }

  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    await this.step(() => this.#root.unmount());
    // A library that is left waiting for a frame never asks for another.
    await this.#runRounds();
    for (const { copy } of this.snapshots) copy.finish?.();
    await this.closeOtherDialogs();
  }

  /** Before `close`, this also keeps them in the snapshots, as the component's own. */
  async closeOtherDialogs(): Promise<void> {
    const hasClosed = this.flush(() => this.#root.unmountOtherDialogs?.());
    if (hasClosed) await this.#runRounds();
  }

  #openScope(): Patches {
    this.#commits = 0;
    const scope = new Patches();
    scope.set(globalThis, 'IS_REACT_ACT_ENVIRONMENT', true);
    return scope;
  }

  /** Such a boundary draws an error screen, which must not pass for the component's output. */
  #reportCaughtOutside(): void {
    const { subject } = this.options;
    const boundary = subject && this.#frame ? catcherOutside(this.#frame, subject) : undefined;
    if (boundary) this.report(this.#root.caught?.get(boundary) ?? errorKeptBy(boundary));
  }

  async #finishAnimations(): Promise<void> {
    for (let frame = 0; frame < ANIMATION.frames && time.isAnythingDue(); frame++) {
      await this.step(() => {
        time.pass(ANIMATION.milliseconds);
        time.runRound();
      });
    }
  }

  #isSuspended(): boolean {
    return !this.failure && this.#frame !== null && isSuspended(this.#frame);
  }

  async #outwaitSuspense(): Promise<void> {
    const instant = Date.now();
    const deadline = realSeconds() + MAX_WAIT_SECONDS;
    for (let early = 0, idle = 0; this.#isSuspended(); await this.#runRounds()) {
      if (time.isAnythingWaiting() && early++ < MAX_EARLY_TIMERS)
        await this.step(time.passToNextTimer);
      else if (blockedRequests().length > 0 || realSeconds() > deadline) break;
      else if (this.#waitsInVain() && ++idle > MAX_IDLE_TURNS) break;
      else await this.step(() => sleep(5));
    }
    time.rewind(instant);
  }

  #waitsInVain(): boolean {
    const mayNeverEnd = this.options.isImpatient ?? answering.endless !== this.#endless;
    return mayNeverEnd && !isLoadingAnything();
  }

  async #runRounds(): Promise<void> {
    for (
      let round = 0, all = 0;
      round < MAX_ROUNDS && all < MAX_COMMITS && time.isAnythingDue();
      all++
    ) {
      // Each request that depends on another takes rounds of its own.
      round = answering.waiting > 0 || answering.given !== this.#answers ? 0 : round + 1;
      this.#answers = answering.given;
      await this.step(time.runRound);
    }
  }
}

function stillSuspended(): string {
  const [request] = blockedRequests();
  return `The tree stayed suspended${request ? `, waiting for the network (${request})` : ''}`;
}

/** React 18 does not tell what a boundary caught, but most keep it in their state. */
function errorKeptBy({ state, constructor }: Component): unknown {
  const kept = Object.values(state ?? {}).find((part) => 'message' in Object(part));
  return kept ?? new Error(`The boundary ${nameOfType(constructor)} around it caught an error`);
}
