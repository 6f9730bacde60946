import { node } from '../node.ts';
import { isJestEsm, vitestWorker } from '../runner.ts';

type Modules = Map<string, { promise?: unknown; evaluated?: boolean; resolving?: boolean }>;

/** What Vitest's own `dynamicImportSettled` looks at. It has `moduleCache` before version 4. */
interface Imports {
  resolvingModules?: Set<unknown>;
  evaluatedModules?: { idToModuleMap: Modules };
  moduleCache?: Modules;
}

/** Whether a module or a file may be on its way. Where that cannot be told, one may. */
export function isLoadingAnything(): boolean {
  if (!node || isJestEsm()) return true;
  const { resolvingModules, evaluatedModules, moduleCache } = (vitestWorker() ?? {}) as Imports;
  const modules = [...((evaluatedModules?.idToModuleMap ?? moduleCache)?.values() ?? [])];
  return (
    Boolean(resolvingModules?.size) ||
    modules.some(({ promise, evaluated, resolving }) => resolving || (promise && !evaluated)) ||
    node.process.getActiveResourcesInfo().some((kind) => /Req|Job/.test(kind))
  );
}
