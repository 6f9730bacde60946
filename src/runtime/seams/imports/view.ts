// The project's modules get a view of each module that they import. It gives the real exports, but
// for the functions that a case answers, and for all functions while something listens to calls.
import { ANSWER_FOR_IMPORT } from '../../../model/answered-imports.ts';
import { isPlain } from '../../../model/support/objects.ts';
import type { Patches } from '../../render/patches.ts';

export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** The project's call of something that it imports. */
export interface ImportedCall {
  callee: Callable;
  /** As it is imported, with the member that is called: `toast.success`. */
  name: string;
  isOfPackage: boolean;
  /** A listener may replace these before it runs the call. */
  args: unknown[];
}

export type CallListener = (call: ImportedCall, run: () => unknown) => unknown;

export const importedCalls = {
  /** What runs in the place of each function. */
  answers: new Map<unknown, Callable>(),
  listener: undefined as CallListener | undefined,
  /** What is drawn in the place of each component. */
  standIns: new Map<unknown, unknown>(),
  /** Hears of each export with a capital that is taken from a package. */
  onComponent: undefined as ((component: unknown, packageName: string) => void) | undefined,
};

/** One for each value, since effects and memos depend on a function's identity. */
const heard = new WeakMap<object, object>();
const views = new WeakMap<object, object>();

/** A capital marks a component or a class, whose identity React and `instanceof` rely on. */
const isCallName = (key: unknown): key is string => typeof key === 'string' && /^[a-z]/.test(key);

export const ownValuesOf = (owner: object): unknown[] =>
  Object.values(Object.getOwnPropertyDescriptors(owner)).map(({ value }): unknown => value);

/** An object such as a toaster, which only bundles functions. */
function isBundle(value: unknown): value is object {
  const values = typeof value === 'object' && value && isPlain(value) ? ownValuesOf(value) : [];
  return values.length > 0 && values.every((each) => typeof each === 'function');
}

/** `real`, with what `give` makes of each member. The target is another object, since a proxy may not change a fixed member. */
export function withMembers<Real extends object>(
  real: Real,
  give: (value: unknown, key: PropertyKey) => unknown,
): Real {
  const get = (_: Real, key: PropertyKey): unknown => give(Reflect.get(real, key), key);
  return new Proxy<Real>({} as Real, {
    get,
    set: (_, key, value) => Reflect.set(real, key, value),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(real, key, descriptor),
    deleteProperty: (_, key) => Reflect.deleteProperty(real, key),
    has: (_, key) => key in real,
    ownKeys: () => Reflect.ownKeys(real),
    getPrototypeOf: () => Reflect.getPrototypeOf(real),
    getOwnPropertyDescriptor(target, key) {
      const own = Reflect.getOwnPropertyDescriptor(real, key);
      return own && { enumerable: own.enumerable, configurable: true, get: () => get(target, key) };
    },
  });
}

function withListener(
  value: unknown,
  name: string,
  isOfPackage: boolean,
  hasMembers = isOfPackage,
): unknown {
  const isFunction = typeof value === 'function';
  if (!isFunction && !(hasMembers && isBundle(value))) return value;
  const real = value as Callable;
  if (heard.has(real)) return heard.get(real);
  const memberOf = (member: unknown, key: PropertyKey): unknown =>
    hasMembers && isCallName(key) && Object.getOwnPropertyDescriptor(real, key)?.writable
      ? withListener(member, `${name}.${key}`, true, false)
      : member;
  const proxy = isFunction
    ? new Proxy(real, {
        get: (_, key) => memberOf(Reflect.get(real, key), key),
        apply(_, self, args: unknown[]) {
          const call = { callee: real, name, isOfPackage, args };
          const run = (): unknown =>
            Reflect.apply(importedCalls.answers.get(real) ?? real, self, call.args);
          return importedCalls.listener ? importedCalls.listener(call, run) : run();
        },
      })
    : withMembers(real, memberOf);
  // A module of the project's may export it again.
  heard.set(real, proxy).set(proxy, proxy);
  return proxy;
}

const isViewable = (exports: unknown): exports is object =>
  typeof exports === 'object' &&
  exports !== null &&
  (Reflect.get(exports, '__esModule') === true ||
    Reflect.get(exports, Symbol.toStringTag) === 'Module' ||
    (isPlain(exports) && ownValuesOf(exports).some((each) => typeof each === 'function')));

/** What a module of the project's gets for an import. `packageName` is absent for another of its own. */
export function viewOfImport(exports: unknown, packageName: string | undefined): unknown {
  if (packageName === 'react' || !isViewable(exports)) return exports;
  const give = (value: unknown, key: PropertyKey): unknown => {
    if (importedCalls.standIns.has(value)) return importedCalls.standIns.get(value);
    if (packageName && typeof key === 'string' && /^[A-Z][a-z]/.test(key))
      importedCalls.onComponent?.(value, packageName);
    const isAnswered = importedCalls.answers.has(value);
    if (!isAnswered && !importedCalls.listener) return value;
    const own = key === 'default' ? (Reflect.get(Object(value), 'name') as unknown) : key;
    if (!isAnswered && (!isCallName(own) || own === 'default')) return value;
    // A package's default export has whatever name its minifier left it.
    const name =
      key === 'default' && packageName && !/^use[A-Z]/.test(String(own)) ? packageName : own;
    return withListener(value, String(name), packageName !== undefined);
  };
  if (!views.has(exports)) views.set(exports, withMembers(exports, give));
  return views.get(exports);
}

/** In a bundle, a plugin has wrapped the imports that cases answer, and each call asks here. */
export function answerBundledImports(patches: Patches): void {
  patches.set(
    globalThis,
    ANSWER_FOR_IMPORT,
    (real: unknown, name: string) =>
      importedCalls.standIns.get(real) ?? withListener(real, name, true),
  );
}
