import { HEADER } from '../../../store/header.ts';
import { node } from '../../node.ts';
import { nextTask, realTimers } from '../../render/host.ts';
import { runningTestPath, vitestWorker } from '../../runner.ts';

const ownFiles = new Map<string, boolean>();

/** A written test, a probe, or a file that leaves all its tests to `snap()` or `snapStories()`. */
function isOwnFile(file = runningTestPath()): boolean {
  if (file === undefined) return false;
  if (!ownFiles.has(file)) {
    const text = node!.fs.existsSync(file) ? node!.fs.readFileSync(file, 'utf8') : '';
    const onlySnaps =
      /\bsnap(Stories)?\(/.test(text) && !/(?<![\w.])(test|it)(\.\w+)*[(`]/.test(text);
    const isProbe = node!.path.basename(file).startsWith('snappify-probe-');
    ownFiles.set(file, isProbe || onlySnaps || HEADER.test(text));
  }
  return ownFiles.get(file)!;
}

export interface RunnerState {
  isOwnFile(): boolean;
  /** The user's hooks and setup files may talk to a server. */
  isInHook(): boolean;
  /** Once the file has ended, the worker goes on to others. */
  hasEnded(): boolean;
}

interface VitestTask {
  filepath?: string;
  setupDuration?: number;
  result?: { state: string; hooks?: Record<string, string> };
}

function underVitest(): RunnerState {
  const task = (): VitestTask => (vitestWorker()?.current ?? {}) as VitestTask;
  return {
    isOwnFile,
    isInHook() {
      const { filepath, setupDuration, result } = task();
      const isInSetupFile = filepath !== undefined && setupDuration === undefined;
      return isInSetupFile || Object.values(result?.hooks ?? {}).includes('run');
    },
    // Only a pool of sandboxes keeps Node's modules while it loads this one anew.
    hasEnded: () =>
      node!.globalThis !== globalThis &&
      (!vitestWorker()?.current ||
        (task().filepath !== undefined && (task().result?.state ?? 'run') !== 'run')),
  };
}

interface JestBlock {
  hooks: { type: string; fn: () => unknown }[];
  children?: JestBlock[];
}

/** Jest tells nobody when a hook or the file ends, so hooks of ours are put around the user's. */
function underJest(): RunnerState {
  const isOwn = isOwnFile();
  const now = { isLoading: true, isRunning: false, isInHook: false };
  const key = Object.getOwnPropertySymbols(globalThis).find(
    ({ description }) => description === 'JEST_STATE_SYMBOL',
  );
  const state = (key && Reflect.get(globalThis, key)) as
    { rootDescribeBlock: JestBlock } | undefined;
  const setting = (parent: JestBlock, type: string, change: Partial<typeof now>) => ({
    type,
    parent,
    asyncError: new Error(),
    fn: (): unknown => void Object.assign(now, change),
  });
  const surroundHooks = (block: JestBlock): void => {
    block.hooks = block.hooks.flatMap((hook) => [
      setting(block, hook.type, { isInHook: true }),
      hook,
      setting(block, hook.type, { isInHook: false }),
    ]);
    for (const child of block.children ?? []) if (child.hooks) surroundHooks(child);
  };
  // A file loads in one go, and if it fails to, no hook will run.
  realTimers.setImmediate(() => (now.isLoading = false));
  if (isOwn && state)
    void Promise.resolve().then(() => {
      const root = state.rootDescribeBlock;
      surroundHooks(root);
      const start = setting(root, 'beforeAll', { isRunning: true });
      // What the modules have begun must meet the closed network before a hook opens it.
      root.hooks.unshift(start, { ...start, fn: nextTask });
      root.hooks.push(setting(root, 'afterAll', { isRunning: false, isLoading: false }));
    });
  return {
    isOwnFile: () => isOwn,
    isInHook: () => now.isInHook,
    hasEnded: () => !now.isLoading && !now.isRunning,
  };
}

export const watchRunner = (): RunnerState => (vitestWorker() ? underVitest() : underJest());
