import { node } from '../../node.ts';
import type { Patches } from '../../render/patches.ts';
import { vitestWorker } from '../../runner.ts';
import { givenVariables } from '../variable.ts';
import { callersOf, isOwnFile, isProjectFile, sourceOf } from './code-origin.ts';
import { isHolding, ownTest } from './own-test.ts';
import { isInSetUp, variableFilesOf } from './variable-files.ts';
import { isOptionalIn, standInFor } from './variable-values.ts';

type Variables = Record<string, string | undefined>;

/** What a loading module is given in place of the usual values, and hears of what it reads. */
export interface VariableTrial {
  values: Map<string, string | undefined>;
  onRead(name: string): void;
}

/** The runner sets these, alike on every machine. */
export const OF_THE_RUNNER =
  /^(NODE_ENV|MODE|DEV|PROD|SSR|TEST|TZ|VITEST\w*|JEST_WORKER_ID|EXPO_OS|__\w+)$/;
const RUNNER_FILE = /^node:|[\\/]node_modules[\\/](@?vitest|vite-node|vite|@?jest[\w-]*)[\\/]/;

let real: Variables = {};
let atStart: Variables = {};
let currentTrial: () => VariableTrial | undefined = () => undefined;

/** A value that the tests' own set-up gives is meant for them, and is no secret. */
function isSetForTests(name: string, value: string, root: string): boolean {
  const files = variableFilesOf(root);
  if (isInSetUp(files, name, value) || (name === 'BASE_URL' && value[0] === '/')) return true;
  const isFromFile = files.private.some(
    ([other, own]) => other === name && (own === value || own.includes('$')),
  );
  return value !== atStart[name] && !isFromFile;
}

const REAL = Symbol('real');

/** The file that reads through `trap`. Undefined where that is Node, the runner or Snappify. */
function readerBehind(trap: (...args: never[]) => unknown): string | undefined {
  const test = ownTest();
  if (!test || test.kind === 'earlier' || !isHolding()) return undefined;
  const [file] = callersOf(trap);
  return file === undefined || RUNNER_FILE.test(file) || isOwnFile(file) ? undefined : file;
}

function valueFor(name: string, reader: string | undefined): string | undefined | typeof REAL {
  if (reader === undefined || name in Object.prototype) return REAL;
  if (givenVariables.values.has(name)) return givenVariables.values.get(name);
  const { root } = ownTest()!;
  const files = variableFilesOf(root);
  const isProjects = isProjectFile(reader);
  const isNamed = sourceOf(reader).includes(name);
  // A package's own switch. One that it does not name, it reads for the project, as a validator does.
  if (!isProjects && isNamed && !files.private.some(([other]) => other === name)) return REAL;
  const trial = currentTrial();
  trial?.onRead(name);
  if (trial?.values.has(name)) return trial.values.get(name);
  const value = real[name];
  if (value !== undefined && isSetForTests(name, value, root)) return REAL;
  if (!isProjects && isNamed) return undefined;
  const isNeeded =
    isProjects && /^[A-Z][A-Z\d_]*$/.test(name) && !isOptionalIn(sourceOf(reader), name);
  return files.shared.get(name) ?? (isNeeded ? standInFor(name) : undefined);
}

const isPassedOn = (key: string | symbol): key is symbol =>
  typeof key === 'symbol' || OF_THE_RUNNER.test(key);

/** `process.env` or `import.meta.env`, as the project's code sees it in Snappify's tests. */
export function viewOf(variables: object): object {
  function get(_: object, key: string | symbol): unknown {
    const value = isPassedOn(key) ? REAL : valueFor(key, readerBehind(get));
    return value === REAL ? Reflect.get(variables, key) : value;
  }
  function has(_: object, key: string | symbol): boolean {
    const value = isPassedOn(key) ? REAL : valueFor(key, readerBehind(has));
    return value === REAL ? Reflect.has(variables, key) : value !== undefined;
  }
  function getOwnPropertyDescriptor(
    _: object,
    key: string | symbol,
  ): PropertyDescriptor | undefined {
    const value = isPassedOn(key) ? REAL : valueFor(key, readerBehind(getOwnPropertyDescriptor));
    if (value === REAL) return Reflect.getOwnPropertyDescriptor(variables, key);
    return value === undefined
      ? undefined
      : { value, writable: true, enumerable: true, configurable: true };
  }
  function ownKeys(): (string | symbol)[] {
    if (readerBehind(ownKeys) === undefined) return Reflect.ownKeys(variables);
    const { root } = ownTest()!;
    const trial = currentTrial();
    trial?.onRead('');
    const kept = Object.keys(real).filter(
      (name) => OF_THE_RUNNER.test(name) || isSetForTests(name, real[name]!, root),
    );
    const given = [...variableFilesOf(root).shared.keys(), ...(trial?.values.keys() ?? [])];
    return [...new Set([...kept, ...given])].sort();
  }
  const set = (_: object, key: string | symbol, value: unknown): boolean =>
    Reflect.set(variables, key, value);
  return new Proxy(variables, { get, has, getOwnPropertyDescriptor, ownKeys, set });
}

/** Gives the project's code stand-ins for the variables of this machine. */
export function hideVariables(patches: Patches, trial: () => VariableTrial | undefined): void {
  real = process.env;
  // Under Jest this is not the test's copy, which its setup files have already changed.
  atStart = { ...node!.process.env };
  currentTrial = trial;
  const view = viewOf(real) as NodeJS.ProcessEnv;
  process.env = view;
  patches.onRestore(() => (process.env = real));
  const worker = vitestWorker();
  if (worker?.metaEnv) patches.set(worker, 'metaEnv', viewOf(worker.metaEnv));
}
