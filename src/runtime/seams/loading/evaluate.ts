import { relativeTo } from '../../../model/support/paths.ts';
import { readReplaced } from '../../../store/loading-file.ts';
import { renderTime } from '../../render/pins/timers.ts';
import { viewOfImport } from '../imports/view.ts';
import { isProjectFile, packageOf } from './code-origin.ts';
import { viewOf } from './environment.ts';
import { explainLoadFailure, type LoadFailure } from './load-failure.ts';
import type { ModuleCall, OnImport } from './module-call.ts';
import { isHolding, type OwnTest } from './own-test.ts';
import { heldActionsOf, mayHaveServerActions } from './server-actions.ts';
import { standInModule } from './stand-in.ts';
import { VariableSearch } from './variable-search.ts';

/** One for each of the project's modules that is loading, the importers first. */
const searches: VariableSearch[] = [];
const failures = new Map<string, LoadFailure>();
const standIns = new Map<string, object>();
const replacedIn = new WeakMap<OwnTest, Record<string, string>>();

/** Undefined unless one of the project's modules is loading. */
export const currentSearch = (): VariableSearch | undefined => searches.at(-1);

/** `try`, for work that may or may not give a promise. */
function attempt(
  isAsync: boolean,
  work: () => unknown,
  onError: (error: unknown) => unknown,
  onDone = (result: unknown): unknown => result,
): unknown {
  let result: unknown;
  try {
    result = work();
  } catch (error) {
    return onError(error);
  }
  return isAsync ? Promise.resolve(result).then(onDone, onError) : onDone(result);
}

const nameOf = (file: string, { root }: OwnTest): string =>
  relativeTo(root, file).replace(/^(?!\.\.\/)/, './');

function isReplaced(name: string, test: OwnTest): boolean {
  if (!replacedIn.has(test)) replacedIn.set(test, readReplaced(test.root));
  return isHolding() && Object.hasOwn(replacedIn.get(test)!, name);
}

/** Runs one of the project's modules in a test of Snappify's. */
export function evaluate(file: string, call: ModuleCall, test: OwnTest): unknown {
  const name = nameOf(file, test);
  const search = new VariableSearch(file);
  let failedImport: (LoadFailure & { thrown: unknown }) | undefined;
  let firstError: { error: unknown } | undefined;

  const onImport: OnImport = (target, specifier, load) => {
    const imported = isProjectFile(target) ? nameOf(target, test) : specifier;
    if (isReplaced(imported, test)) {
      if (!standIns.has(imported)) standIns.set(imported, standInModule(target));
      return standIns.get(imported);
    }
    const onFailure = (error: unknown): never => {
      failedImport = { thrown: error, ...(failures.get(imported) ?? { error, chain: [imported] }) };
      throw error;
    };
    return attempt(call.isAsync, load, onFailure, (exports) =>
      viewOfImport(exports, isProjectFile(target) ? undefined : packageOf(specifier)),
    );
  };

  const end = (): void => {
    searches.splice(searches.indexOf(search), 1);
    search.end();
  };

  const onError = (error: unknown): unknown => {
    const inner = failedImport?.thrown === error ? failedImport : undefined;
    firstError ??= { error };
    if (!inner && search.tryOthers(error)) return run();
    end();
    const failure = inner
      ? { error: inner.error, chain: [name, ...inner.chain] }
      : { error: firstError.error, chain: [name] };
    failures.set(name, failure);
    // The importer may catch the error, and then needs it as it is.
    const isLast = searches.length === 0 && renderTime() === undefined && isHolding();
    throw isLast && inner ? explainLoadFailure(failure, test.root) : failure.error;
  };

  const onDone = (result: unknown): unknown => {
    end();
    failures.delete(name);
    if (mayHaveServerActions(file)) call.replaceExports((exports) => heldActionsOf(file, exports));
    return result;
  };

  const run = (): unknown => attempt(call.isAsync, () => call.run(onImport), onError, onDone);
  if (call.meta?.env) call.meta.env = viewOf(call.meta.env);
  searches.push(search);
  return run();
}
