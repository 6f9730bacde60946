import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { globalValue, isJestEsm, requireFrom, runner, testPath, vitestWorker } from './runner.ts';
import type { Loaded } from './runner.ts';

export type Exports = Record<string, unknown>;

/** Vitest has no public way to import on a test's behalf, so that the test's mocks apply. */
interface VitestMocker {
  resolveId(specifier: string, importer?: string): Promise<{ id: string }>;
  moduleRunner?: { import(id: string): Promise<Exports> };
}

/** What an import would give for a value from `require`. Getters stay lazy, as React Native's must. */
export function asModule(loaded: unknown): Exports {
  const exports = loaded as Exports | undefined;
  const isModule = exports?.__esModule || Reflect.get(Object(exports), Symbol.toStringTag);
  return isModule ? exports! : Object.create(Object(exports), { default: { value: loaded } });
}

/** Loads a file, by absolute path, or a package, as the running test would import it. */
export async function importThroughRunner(specifier: string): Promise<Exports> {
  if (isJestEsm()) {
    const isUrlNeeded = process.platform === 'win32' && path.isAbsolute(specifier);
    return (await import(
      /* @vite-ignore */ isUrlNeeded ? pathToFileURL(specifier).href : specifier
    )) as Exports;
  }
  if (!vitestWorker()) return asModule(requireFrom(testPath())(specifier));
  const mocker = globalValue<VitestMocker>('__vitest_mocker__');
  if (mocker?.moduleRunner)
    return mocker.moduleRunner.import((await mocker.resolveId(specifier, testPath())).id);
  return (await runner().vi!.importActual(specifier)) as Exports;
}

/** The modules that the running test has loaded, by absolute path. */
export function loadedModules(): Map<string, () => Exports> {
  const worker = vitestWorker();
  const { cache } = requireFrom();
  const modules: Iterable<[string, Loaded]> =
    worker?.evaluatedModules?.idToModuleMap ??
    worker?.moduleCache ??
    Object.keys(cache).map((file) => [file, cache[file]]);
  return new Map(
    [...modules].flatMap(([id, module]) =>
      module?.exports
        ? [[path.normalize(id), () => (worker ? module.exports! : asModule(module.exports))]]
        : [],
    ),
  );
}

/** The exports of a module without waiting: under Jest's CommonJS any, and elsewhere a loaded one. */
export function exportsNow(specifier: string, importer: string): Exports | undefined {
  const isFile = path.isAbsolute(specifier);
  if (isFile && (vitestWorker() || isJestEsm())) return loadedModules().get(specifier)?.();
  try {
    return asModule(requireFrom(importer)(specifier));
  } catch (error) {
    // A package that is an ES module, or that needs the runner's transforms, can only be waited for.
    if (vitestWorker() || isJestEsm()) return undefined;
    throw error;
  }
}

/** What to import for a reference's `from`. */
export const specifierOf = (root: string, from: string): string =>
  from.startsWith('./') ? path.join(root, from) : from;
