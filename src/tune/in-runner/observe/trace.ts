import { isPlain, tagOf } from '../../../model/support/objects.ts';
import type { Patches } from '../../../runtime/render/patches.ts';
import { globalValue } from '../../../runtime/runner.ts';
import { HIDE_VALUES } from '../../../runtime/seams/loading/leaked-values.ts';
import { network } from '../../../runtime/seams/request/network.ts';
import { requestLine } from '../../../runtime/seams/request/request-line.ts';
import { brief } from '../../../runtime/steps/journal.ts';
import { type TracedCall, TRACER, type Traces } from '../../messages.ts';

const MAX_CALLS = 300;
/** What is done to these stays inside the program. */
const DATA =
  /^(\w*Array|String|Number|Date|RegExp|(Weak)?(Map|Set)|Promise|URL(SearchParams)?|FormData|Headers|Math|JSON|Reflect|AbortController|console)$/;
/** State and handlers of the project's own, whose work shows in the output. */
const OWN_NAME = /^(set(?!Timeout|Interval)|on|handle)[A-Z]/;

const isPlatform = (value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  (value === globalThis ||
    'nodeType' in value ||
    (tagOf(value) !== 'Object' && tagOf(value) !== 'Module' && !DATA.test(tagOf(value))));

/** `holder` is the object whose member is called or set, or else the function that is called. */
function isOutward(name: string, holder: unknown, isAssignment: boolean): boolean {
  if (isPlatform(holder)) return true;
  if (isAssignment || OWN_NAME.test(name)) return false;
  if (typeof holder === 'function') return !/^(bound dispatch|Object$)/.test(holder.name);
  return !DATA.test(tagOf(holder));
}

/** An instance of a class may be too large to tell, and a refactor may rename the class. */
const told = (value: unknown): string =>
  typeof value === 'object' && value !== null && tagOf(value) === 'Object' && !isPlain(value)
    ? brief(value).replace(/^\[[\w$]*\]$/, '[object]')
    : brief(value);

/** `autoFocus` leaves no mark in the output. */
function watchFocus(patches: Patches): () => string | undefined {
  let focused: string | undefined;
  const note = ({ target }: Event): void => {
    const element = target as Element;
    const name = ['name', 'aria-label', 'placeholder'].find((each) => element.getAttribute(each));
    focused = `<${element.localName}${name ? ` ${name}=${brief(element.getAttribute(name))}` : ''}>`;
  };
  if (typeof document === 'object' && typeof document.addEventListener === 'function') {
    document.addEventListener('focusin', note, true);
    patches.onRestore(() => document.removeEventListener('focusin', note, true));
  }
  return () => focused;
}

/** Hears what traced sources tell during one render. Gives a function that lists it. */
export function trace(patches: Patches): () => Traces {
  const calls = new Map<string, TracedCall>();
  const focusedNow = watchFocus(patches);
  /** The latest call, until some function of the project's runs. */
  let open: { file: string; line: number; path: string; args: string } | undefined;
  patches.set(globalThis, TRACER, {
    enter: () => (open = undefined),
    begin(file: string, line: number, path: string, holder: unknown, values: unknown[]) {
      const isAssignment = path.endsWith('=');
      open = undefined;
      if (calls.size >= MAX_CALLS || !isOutward(path.split('.').at(-1)!, holder, isAssignment))
        return;
      const given = values.map(told).join(', ');
      open = { file, line, path, args: isAssignment ? ` ${given}` : `(${given})` };
    },
    end() {
      if (!open) return;
      const { file, line, path, args } = open;
      const key = path.split('.').at(-1) + args;
      if (!calls.has(key)) calls.set(key, { file, line, text: path + args, key });
      open = undefined;
    },
  });
  return () => {
    const hide =
      globalValue<() => ((text: string) => string) | undefined>(HIDE_VALUES)?.() ?? String;
    const requests = network.asked.map(({ method, address, body }) =>
      hide(requestLine(method, address, body)),
    );
    return {
      requests: [...new Set(requests)].sort(),
      focused: focusedNow() && hide(focusedNow()!),
      calls: [...calls.values()].map((call) => ({
        ...call,
        text: hide(call.text),
        key: hide(call.key),
      })),
    };
  };
}
