import { answering, neverEnding } from '../../data/reply.ts';
import type { Exports } from '../../modules.ts';
import { isMock } from '../../render/patches.ts';
import { holdsJsx, sourceOf } from './code-origin.ts';
import { isHolding } from './own-test.ts';

/** The global function that tells compiled code whether to stop. */
const IS_HOLDING = '__snappifyIsHolding';
const COMMENTS = String.raw`(?:\s|//.*\n|/\*(?:[^*]|\*(?!/))*\*/)*`;
const DIRECTIVE = String.raw`(?:"use server"|'use server')`;
const OPENING = String.raw`${COMMENTS}(?:["']use \w+["'];?${COMMENTS})*?${DIRECTIVE}`;
const OPENS_FILE = new RegExp(`^${OPENING}`);
const OPENS_FUNCTION = new RegExp(String.raw`(?:\)|=>)\s*\{${OPENING}`, 'g');
const STOP = `;if(globalThis.${IS_HOLDING}?.())return new Promise(()=>{});`;

export const mayHaveServerActions = (file: string): boolean =>
  sourceOf(file).includes('use server');

/** Makes each function with a `'use server'` line of its own stop there. No line moves. */
export function stopAtDirectives(code: string): string {
  Reflect.set(globalThis, IS_HOLDING, isHolding);
  // The first brace is that of the runner's wrapper, which Jest 30 does not have in the text.
  const start =
    /^(\(\{"Object|['"]use strict['"];\s*async \()[^)]*\)[^{]*\{+/.exec(code)?.[0] ?? '';
  return start + code.slice(start.length).replace(OPENS_FUNCTION, (opening) => opening + STOP);
}

/** A page may have the line by mistake, and is no action for that. */
const isComponent = (name: string, { name: own }: { name: string }, source: string): boolean =>
  holdsJsx(source) &&
  (name === 'default' ? /^([A-Z]|_*default|__vite|$)/.test(own) : /^[A-Z]/.test(name));

const heldBack = (name: string, action: () => unknown): unknown =>
  new Proxy(action, {
    apply(_, self, args: []): unknown {
      if (!isHolding()) return action.apply(self, args);
      answering.listener?.(name, args);
      return neverEnding();
    },
  });

/** Of a module that is still part of a cycle of imports, some exports cannot be read yet. */
function exportNamed(exports: Exports, name: string): unknown {
  try {
    return exports[name];
  } catch {
    return undefined;
  }
}

/** For each server action among a module's exports, a function that tells of its call and stays pending. */
export function heldActionsOf(file: string, exports: Exports): Exports {
  const source = sourceOf(file);
  const isServerFile = OPENS_FILE.test(source);
  return Object.fromEntries(
    Object.keys(exports ?? {}).flatMap((name) => {
      const value = exportNamed(exports, name);
      if (typeof value !== 'function' || isMock(value) || isComponent(name, value, source))
        return [];
      const text = Function.prototype.toString.call(value);
      const body = /^(?:[^(]*\([^)]*\)\s*(?:=>)?|[\w$\s]+=>)\s*\{(.*)/s.exec(text)?.[1] ?? '';
      const isAction = isServerFile ? !text.startsWith('class') : OPENS_FILE.test(body);
      return isAction ? [[name, heldBack(name, value as () => unknown)]] : [];
    }),
  );
}
