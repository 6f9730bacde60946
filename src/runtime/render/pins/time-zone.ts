import { PINNED_TIME_ZONE } from '../../../model/pinned.ts';
import { node } from '../../node.ts';
import { NativeDate } from '../host.ts';
import type { Patches } from '../patches.ts';

const FIELDS = 'FullYear Month Date Day Hours Minutes Seconds Milliseconds'.split(' ');
const HAS_ZONE = /^\d{4}(-\d\d){0,2}$|(Z|GMT|UTC|[ECMP][SD]T|:\d\d(\.\d+)? ?[+-]\d\d:?\d\d)\b/i;

/** Asks the constructor, since the methods may already imitate UTC while a new clock's does not. */
const isUtc = (): boolean =>
  [1970, 2023].every((year) =>
    [0, 6].every((month) => new Date(year, month).getTime() === Date.UTC(year, month)),
  );

/** A worker thread or a browser cannot change its zone, so there `Date` is made to work in UTC. */
function imitateUtc(patches: Patches): void {
  const Zoned = Date;
  const { prototype } = NativeDate;
  const parse = (text: string): number =>
    Zoned.parse(HAS_ZONE.test(text) ? text : text + (/\dT\d/.test(text) ? 'Z' : ' UTC'));
  for (const name of FIELDS.flatMap((field) => [`get${field}`, `set${field}`])) {
    const inUtc: unknown = Reflect.get(prototype, name.replace('et', 'etUTC'));
    if (inUtc) patches.set(prototype, name, inUtc);
  }
  patches.set(prototype, 'getTimezoneOffset', () => 0);
  const zoneless = new Proxy(Zoned, {
    get: (target, key): unknown => (key === 'parse' ? parse : Reflect.get(target, key)),
    construct(target, args: [number, number], newTarget): object {
      const [first] = args as unknown[];
      const instant =
        args.length > 1 ? Zoned.UTC(...args) : typeof first === 'string' ? parse(first) : first;
      return Reflect.construct(target, args.length ? [instant] : [], newTarget);
    },
  });
  patches.set(globalThis, 'Date', zoneless);
}

/** The native text names the zone in the machine's language. */
function pinDateText(patches: Patches): void {
  const printer = (layout: string) =>
    function (this: Date): string {
      return this.toUTCString().replace(/^(\w+), (\d+) (\w+) (\S+) (\S+) GMT$/, layout);
    };
  const [day, hour] = ['$1 $3 $2 $4', '$5 GMT+0000 (Coordinated Universal Time)'];
  patches.setAll(NativeDate.prototype, {
    toString: printer(`${day} ${hour}`),
    toDateString: printer(day),
    toTimeString: printer(hour),
  });
}

export function pinTimeZone(patches: Patches): void {
  pinDateText(patches);
  if (isUtc()) return;
  const env = node?.process.env ?? {};
  const before = env.TZ;
  env.TZ = PINNED_TIME_ZONE;
  patches.onRestore(() => {
    if (before === undefined) delete env.TZ;
    else env.TZ = before;
  });
  if (!isUtc()) imitateUtc(patches);
}
