import path from 'node:path';
import type { Exports } from '../../modules.ts';
import { vitestWorker } from '../../runner.ts';
import { fileOfId } from './code-origin.ts';
import type { ModuleFunction } from './module-hook.ts';

/** Stands between a module and each of its imports. `target` is a file, or else what the import says. */
export type OnImport = (target: string, specifier: string, load: () => unknown) => unknown;

/** A runner's call of a module's function, whichever runner it is. */
export interface ModuleCall {
  /** Running it, and importing, give promises. */
  isAsync: boolean;
  /** Runs the module's code from its start. May be called again after a failure. */
  run(onImport: OnImport): unknown;
  /** Lays these over what the module has exported. */
  replaceExports(replace: (exports: Exports) => Exports): void;
  /** `import.meta`, where the module has one. */
  meta?: { env?: object };
}

function requiredFile(require: NodeJS.Require, specifier: string): string {
  try {
    return require.resolve(specifier);
  } catch {
    // Requiring it says why, unless it is mocked.
    return specifier;
  }
}

function commonJsCall(body: ModuleFunction, args: unknown[]): ModuleCall {
  const [module, , require, ...rest] = args as [NodeJS.Module, unknown, NodeJS.Require];
  let hasRun = false;
  return {
    isAsync: false,
    run(onImport) {
      // A compiled module's exports cannot be defined twice.
      if (hasRun) module.exports = {};
      hasRun = true;
      const watched = new Proxy(require, {
        apply: (_, self, [specifier]: [string]) =>
          onImport(requiredFile(require, specifier), specifier, () =>
            require.call(self, specifier),
          ),
      });
      return body.call(module.exports, module, module.exports, watched, ...rest);
    },
    replaceExports(replace) {
      const exports = module.exports as Exports;
      const replaced = Object.getOwnPropertyDescriptors(replace(exports));
      if (Object.keys(replaced).length === 0) return;
      const members = { ...Object.getOwnPropertyDescriptors(exports), ...replaced };
      module.exports = Object.defineProperties({}, members);
    },
  };
}

/** Vite has rewritten each import to an address on its server. */
function importedFile(address: string): string {
  if (!address.startsWith('/')) return address.replace(/^file:.*/s, fileOfId);
  if (address.startsWith('/@id/')) return address.slice('/@id/'.length);
  return address.startsWith('/@fs/')
    ? fileOfId(address.replace(/^\/@fs(\/(?=\w:))?/, ''))
    : fileOfId(path.join(vitestWorker()?.config?.root ?? '', address));
}

function viteCall(body: ModuleFunction, args: unknown[], parameters: string[]): ModuleCall {
  const argument = (name: string): unknown => args[parameters.indexOf(`__vite_ssr_${name}__`)];
  const load = argument('import') as (...args: unknown[]) => unknown;
  const exports = argument('exports') as Exports;
  return {
    isAsync: true,
    meta: argument('import_meta') as ModuleCall['meta'],
    run(onImport) {
      const watched = (address: string, ...rest: unknown[]): unknown => {
        const target = importedFile(address);
        const inPackage = target.replaceAll(path.sep, '/').split('/node_modules/').at(-1)!;
        return onImport(target, inPackage, () => load(address, ...rest));
      };
      return body(...args.map((arg) => (arg === load ? watched : arg)));
    },
    replaceExports: (replace) =>
      void Object.defineProperties(exports, Object.getOwnPropertyDescriptors(replace(exports))),
  };
}

export const moduleCallOf = (
  body: ModuleFunction,
  args: unknown[],
  parameters: string[],
): ModuleCall =>
  parameters[0] === 'module' ? commonJsCall(body, args) : viteCall(body, args, parameters);
