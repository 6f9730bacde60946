import type { Install } from '../../data/answer.ts';
import { copyOf, isData, isLate, mergedOver, reply } from '../../data/reply.ts';
import { isMock } from '../../render/patches.ts';
import { drawStandIn } from '../stand-in-element.ts';
import { answerBundledImports, type Callable, importedCalls } from './view.ts';

/** Any function or hook. */
export type Imported = (...args: never[]) => unknown;

const inPlaceOf =
  (callee: Imported, make: (value: unknown) => Callable): Install =>
  (patches, value) => {
    answerBundledImports(patches);
    patches.set(importedCalls, 'answers', new Map(importedCalls.answers).set(callee, make(value)));
  };

export const answerReturn = (callee: Imported): Install =>
  inPlaceOf(callee, (value) => {
    // The same at each call, or an effect that depends on a hook's result would never rest.
    let given: { copy: unknown } | undefined;
    return () => (given ??= { copy: copyOf(value) }).copy;
  });

/** Lays `given` over `real`. What stays the same keeps its identity, on which effects depend. */
function steadyMerger(given: unknown): (real: unknown) => unknown {
  let latest: { real: unknown; merged: unknown } | undefined;
  const parts = Object.entries(isData(given) ? given : {}).map(
    ([name, part]) => [name, steadyMerger(part)] as const,
  );
  const whole = isLate(given) ? undefined : copyOf(given);
  const merge = (real: unknown): unknown => {
    if (isLate(given)) return mergedOver(real, given);
    if (!isData(real) || !isData(given)) return whole;
    return {
      ...real,
      ...Object.fromEntries(parts.map(([name, over]) => [name, over(real[name])])),
    };
  };
  return (real) => {
    if (!latest || latest.real !== real) latest = { real, merged: merge(real) };
    return latest.merged;
  };
}

export const answerHook = (hook: Imported): Install =>
  inPlaceOf(hook, (value) => {
    const over = steadyMerger(value);
    return (...args) => over(hook(...(args as [])));
  });

export const answerPromise = (callee: Imported): Install =>
  inPlaceOf(
    callee,
    (value) =>
      (...args) =>
        reply(value, () => (isMock(callee) ? callee(...(args as [])) : undefined), {
          isMocked: isMock(callee),
        }),
  );

/** The first function among the arguments gets the value, and the second any failure. */
export const answerListener = (callee: Imported): Install =>
  inPlaceOf(callee, (value) => (...args) => {
    const [onValue, onError] = args.filter((arg) => typeof arg === 'function') as Callable[];
    let isListening = true;
    void reply(value, () => undefined).then(
      (given) => isListening && onValue?.(given),
      (error: unknown) => isListening && onError?.(error),
    );
    return () => void (isListening = false);
  });

/** It has the parts too that hang on the real one, such as `Menu.Item`. */
function standInComponent(name: string, real: unknown): unknown {
  const parts = Object.keys(Object(real) as object).filter((key) => /^[A-Z][a-z]/.test(key));
  return Object.assign(
    (props: Record<string, unknown>) => drawStandIn(name, props),
    Object.fromEntries(parts.map((part) => [part, standInComponent(`${name}.${part}`, undefined)])),
  );
}

export const answerStandIns: Install = (patches, components) => {
  const standIns = new Map(importedCalls.standIns);
  for (const [name, real] of Object.entries(components as object))
    standIns.set(real, standInComponent(name, real));
  answerBundledImports(patches);
  patches.set(importedCalls, 'standIns', standIns);
};
