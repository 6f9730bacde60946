import { tagOf } from '../../model/support/objects.ts';
import { isData } from '../data/reply.ts';
import { isRendering } from '../render/pins/dispatcher.ts';
import type { MountedTree } from '../render/mounted-tree.ts';
import type { Patches } from '../render/patches.ts';
import {
  type Callable,
  type ImportedCall,
  importedCalls,
  ownValuesOf,
  withMembers,
} from '../seams/imports/view.ts';
import { callersOf, isProjectFile } from '../seams/loading/code-origin.ts';
import type { Journal } from './journal.ts';

/** Such a text is meant for a person, as a toast's is. */
const SENTENCE = /^\p{Lu}\p{Ll}+[ !.]|^\p{Lu}\p{Ll}{3,}$/u;

/**
 * Tells the journal of what a component asks of others, which need not show in its own output: the
 * calls of a package's functions, and of those that a hook gave it.
 */
function recordCalls(patches: Patches, journal: Journal): void {
  let depth = 0;
  const telling = (name: string, args: unknown[], run: () => unknown): unknown => {
    if (!journal.isOpen || depth > 0 || isRendering()) return run();
    const before = journal.count;
    depth += 1;
    let result: unknown;
    try {
      result = run();
    } finally {
      depth -= 1;
    }
    const isToldAlready = journal.count > before;
    const givesOnlyCode = args.length > 0 && args.every((arg) => typeof arg === 'function');
    if (isToldAlready || givesOnlyCode) return result;
    // One that gives something else back is asked a question, and does nothing.
    const isCommand =
      result === undefined ||
      (typeof result === 'object' && result === args[0]) ||
      (typeof args[0] === 'string' && SENTENCE.test(args[0]) && name.includes('.'));
    if (isCommand || tagOf(result) === 'Promise') journal.noteEffect(name, args, !isCommand);
    return result;
  };

  const wrapped = new WeakMap<object, unknown>();
  const wrap = (value: unknown, name: string, hasMembers: boolean): unknown => {
    if (Object(value) !== value) return value;
    const real = value as Callable;
    if (wrapped.has(real)) return wrapped.get(real);
    let given: unknown = real;
    if (typeof value === 'function' && !/^[A-Z]/.test(name))
      given = new Proxy(real, {
        apply: (_, self, args: unknown[]) => telling(name, args, () => real.apply(self, args)),
      });
    else if (hasMembers && Array.isArray(value) && typeof value[1] === 'function')
      return value.with(
        1,
        wrap(value[1], `set${name.replace(/^./, (first) => first.toUpperCase())}`, false),
      );
    else if (hasMembers && holdsFunctions(real))
      given = withMembers(real, (member, key) =>
        typeof member === 'function' && Object.hasOwn(real, key)
          ? wrap(member, String(key), false)
          : member,
      );
    if (given !== real) wrapped.set(real, given).set(given as object, given);
    return given;
  };

  const earlier = importedCalls.listener;
  patches.set(importedCalls, 'listener', (call: ImportedCall, real: () => unknown) => {
    const { name, args, isOfPackage } = call;
    const run = earlier ? () => earlier(call, real) : real;
    const subject = /^use([A-Z].*)/.exec(name)?.[1];
    if (subject) return wrap(run(), nameOfResult(subject, args), true);
    return isOfPackage ? telling(name, args, run) : run();
  });
}

const holdsFunctions = (value: object): boolean =>
  isData(value) && ownValuesOf(value).some((each) => typeof each === 'function');

/** `dispatch` for `useDispatch()`, and `open` for `useDrawer((state) => state.open)`. */
function nameOfResult(subject: string, [selector]: unknown[]): string {
  const selected = typeof selector === 'function' && /\.(\w+)[\s;})]*$/.exec(String(selector))?.[1];
  return selected || subject.replace(/^./, (first) => first.toLowerCase());
}

/** Tells the journal of what the project's code leaves in storage, and of all that goes to the clipboard. */
function recordWrites(patches: Patches, journal: Journal): void {
  const watch = (
    owner: object | undefined,
    method: string,
    nameOf: (self: unknown) => string | undefined,
  ): void => {
    const original: unknown = owner && Reflect.get(owner, method);
    if (typeof original !== 'function') return;
    patches.set(owner!, method, function write(this: unknown, ...args: unknown[]): unknown {
      const name = nameOf(this);
      if (name === 'clipboard' || isProjectFile(callersOf(write)[0] ?? ''))
        journal.noteEffect(`${name}.${method}`, args, false);
      return original.apply(this, args);
    });
  };
  for (const method of ['setItem', 'removeItem', 'clear'])
    watch(globalThis.Storage?.prototype, method, (area) =>
      area === globalThis.sessionStorage ? 'sessionStorage' : 'localStorage',
    );
  watch(globalThis.navigator?.clipboard, 'writeText', () => 'clipboard');
}

/** Call it before the mount. Call its result once user-event has put its own clipboard in place. */
export function recordEffects(
  { switches, patches, usedSwitches }: MountedTree,
  journal: Journal,
): () => void {
  if (!switches.recordEffects) return () => {};
  journal.onEffect = () => usedSwitches.add('recordEffects');
  recordCalls(patches, journal);
  return () => recordWrites(patches, journal);
}
