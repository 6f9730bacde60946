import { PINNED_LOCALE, PINNED_TIME_ZONE } from '../../../model/pinned.ts';
import { NativeDate } from '../host.ts';
import type { Patches } from '../patches.ts';

type Method = (this: unknown, ...args: unknown[]) => unknown;
type Formatter = Method & (new (...args: unknown[]) => object);

const FORMATTERS = [
  'Collator',
  'DateTimeFormat',
  'DisplayNames',
  'DurationFormat',
  'ListFormat',
  'NumberFormat',
  'PluralRules',
  'RelativeTimeFormat',
  'Segmenter',
].filter((name) => name in Intl);

/** How to make again, pinned, each formatter that was made outside a render. */
const remakes = new WeakMap<object, () => object>();
const methodOwners = new Set<object>();
let pinned = false;

/** The pinned locale goes last, where it also replaces one that the engine does not know. */
function pinArguments([locales, options]: unknown[], zoned: boolean): unknown[] {
  const given = options as Intl.DateTimeFormatOptions | undefined;
  return [
    [locales ?? [], PINNED_LOCALE].flat(),
    zoned ? { ...given, timeZone: given?.timeZone ?? PINNED_TIME_ZONE } : given,
  ];
}

function intercept(
  formatter: unknown,
  make: (build: (args: unknown[]) => object, args: unknown[]) => object,
) {
  return new Proxy(formatter as Formatter, {
    construct: (target, args, newTarget) =>
      make((given) => Reflect.construct(target, given, newTarget), args),
    apply: (target, self, args) => make((given) => target.apply(self, given) as object, args),
  });
}

/** Notes the arguments of formatters that modules make on load, when nothing is pinned yet. */
export function watchFormatters(): void {
  for (const name of FORMATTERS) {
    const watched = intercept(Reflect.get(Intl, name), (build, args) => {
      const remake = (): object => build(pinArguments(args, name === 'DateTimeFormat'));
      if (pinned) return remake();
      const formatter = build(args);
      let twin: object | undefined;
      remakes.set(formatter, () => (twin ??= remake()));
      // The formatters of fake timers have their methods on themselves.
      methodOwners.add(
        Object.hasOwn(formatter, 'format')
          ? formatter
          : ((Reflect.get(Intl, name) as Formatter).prototype as object),
      );
      return formatter;
    });
    Reflect.set(Intl, name, watched);
  }
}

function redirectToTwins(patches: Patches, owner: object): void {
  for (const [key, member] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
    const original = (Reflect.get(member, 'get') ?? member.value) as Method;
    if (key === 'constructor') continue;
    const redirected = function (this: object, ...args: unknown[]): unknown {
      const twin = remakes.get(this)?.();
      const method = twin && remakes.has(owner) ? (Reflect.get(twin, key) as Method) : original;
      return method.apply(twin ?? this, args);
    };
    patches.define(owner, key, 'get' in member ? { get: redirected } : { value: redirected });
  }
}

/** A date formatter that is given no date reads the real clock. */
function defaultToPinnedNow(patches: Patches): void {
  const { prototype } = Intl.DateTimeFormat;
  const { get } = (Object.getOwnPropertyDescriptor(prototype, 'format') ?? {}) as { get?: Method };
  if (!get) return;
  patches.define(prototype, 'format', {
    get(this: object) {
      const format = get.call(this) as Method;
      return (date: unknown = Date.now()) => format(date);
    },
  });
}

function pinMethod(patches: Patches, prototype: object, name: string, localeAt = 0): void {
  const original = Reflect.get(prototype, name) as Method;
  patches.set(prototype, name, function (this: unknown, ...args: unknown[]) {
    const rest = pinArguments(args.slice(localeAt), 'getTime' in prototype);
    return original.call(this, ...(localeAt ? [args[0]] : []), ...rest);
  });
}

export function pinLocale(patches: Patches): void {
  const wasPinned = pinned;
  pinned = true;
  patches.onRestore(() => (pinned = wasPinned));
  // Fake timers put a formatter with their own clock in place of the watched one.
  patches.set(
    Intl,
    'DateTimeFormat',
    intercept(Intl.DateTimeFormat.prototype.constructor, (build, args) =>
      build(pinArguments(args, true)),
    ),
  );
  for (const owner of methodOwners) redirectToTwins(patches, owner);
  defaultToPinnedNow(patches);
  const dates = NativeDate.prototype;
  for (const part of ['', 'Date', 'Time']) pinMethod(patches, dates, `toLocale${part}String`);
  for (const { prototype } of [Number, BigInt]) pinMethod(patches, prototype, 'toLocaleString');
  for (const part of ['Lower', 'Upper'])
    pinMethod(patches, String.prototype, `toLocale${part}Case`);
  pinMethod(patches, String.prototype, 'localeCompare', 1);
  if (typeof navigator !== 'object') return;
  patches.setAll(navigator, { language: PINNED_LOCALE, languages: [PINNED_LOCALE, 'en'] });
  if (navigator.userAgent?.includes('jsdom')) {
    patches.set(
      navigator,
      'userAgent',
      navigator.userAgent.replace(/\((darwin|win32)\)/, '(linux)'),
    );
  }
}
