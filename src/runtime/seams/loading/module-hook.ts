// Jest and Vitest both turn each module into a function through `node:vm`. Unlike their mocks, that
// place is the same for a written test and for snap(), and also where test files share modules.
import vm from 'node:vm';
import { Patches } from '../../render/patches.ts';
import { fileOfId } from './code-origin.ts';

export type ModuleFunction = (this: unknown, ...args: unknown[]) => unknown;

export interface ModuleHook {
  /** What to do with a module that is about to be compiled, if anything. */
  onCompile(
    file: string,
    code: string,
  ): { code: string; wrap(run: ModuleFunction, parameters: string[]): ModuleFunction } | undefined;
  /** The process has gone on to a test file with another global object. The hook is gone. */
  onLeave(): void;
}

const VITEST_HEAD = /^['"]use strict['"];\s*async \(([^)]*__vite_ssr_import__[^)]*)\)/;
/** Before Jest 30. */
const JEST_HEAD = /^\(\{"(Object\.<anonymous>)":function\(([^)]*)\)/;

const namesIn = (list: string): string[] => list.split(',').map((name) => name.trim());

const fileIn = (options: string | { filename?: string | undefined } | undefined): string =>
  fileOfId((typeof options === 'string' ? options : options?.filename) ?? '');

/** Gives a function that takes the hook away again. */
export function hookModules(hook: ModuleHook): () => void {
  const { compileFunction, runInContext, runInThisContext, Script } = vm;
  const patches = new Patches();
  let ownContext: vm.Context | undefined;

  const changeOf = (file: string, code: string, context: vm.Context | undefined) => {
    if (context && context !== ownContext && runInContext('globalThis', context) !== globalThis) {
      patches.restore();
      hook.onLeave();
      return undefined;
    }
    ownContext = context;
    return hook.onCompile(file, code);
  };

  const forVitest = (
    code: string,
    file: string,
    context: vm.Context | undefined,
    compile: (code: string) => unknown,
  ): unknown => {
    const parameters = VITEST_HEAD.exec(code)?.[1];
    const change = parameters ? changeOf(file, code, context) : undefined;
    return change
      ? change.wrap(compile(change.code) as ModuleFunction, namesIn(parameters!))
      : compile(code);
  };

  patches.setAll(vm, {
    runInThisContext: (code: string, options?: vm.RunningScriptOptions) =>
      forVitest(code, fileIn(options), undefined, (text) => runInThisContext(text, options)),
    runInContext: (code: string, context: vm.Context, options?: vm.RunningScriptOptions) =>
      forVitest(code, fileIn(options), context, (text) => runInContext(text, context, options)),
    compileFunction(code: string, parameters: string[] = [], options?: vm.CompileFunctionOptions) {
      const isModule = parameters[0] === 'module' && options?.parsingContext;
      const change = isModule && changeOf(fileIn(options), code, options.parsingContext);
      const run = compileFunction(change ? change.code : code, parameters, options);
      return change ? change.wrap(run as ModuleFunction, parameters) : run;
    },
    Script: new Proxy(Script, {
      construct(_, [code, options]: [string, vm.ScriptOptions?], newTarget): object {
        const script = Reflect.construct(Script, [code, options], newTarget) as vm.Script;
        const [, key, parameters] = JEST_HEAD.exec(code) ?? [];
        if (key === undefined) return script;
        const runUnchanged = script.runInContext.bind(script);
        // Only now does it show whose module this is.
        script.runInContext = (context, running): unknown => {
          const change = changeOf(fileIn(options), code, context);
          if (!change) return runUnchanged(context, running);
          const compiled = (
            change.code === code
              ? runUnchanged(context, running)
              : new Script(change.code, options).runInContext(context, running)
          ) as Record<string, ModuleFunction>;
          return { [key]: change.wrap(compiled[key]!, namesIn(parameters!)) };
        };
        return script;
      },
    }),
  });
  return () => patches.restore();
}
