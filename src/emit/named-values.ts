import { singularOf } from '../model/support/text.ts';
import { isTagged, partsOf, taggedWithin, type Value } from '../model/value.ts';
import { ModuleText, quote } from './module-text.ts';
import { printInFull, printKey, printValue, type PrintPlace } from './print-value.ts';

/** A value of more parts than this gets a name once it is needed twice. */
const MAX_SMALL = 4;
const RESERVED =
  /^(default|class|function|package|switch|new|import|export|case|in|for|if|enum|public|private|static|interface|arguments|return|this|super|const|var|let|void|with|delete|do|try|catch|extends|yield|await)$/;

const sizeOf = (value: Value): number =>
  partsOf(value).reduce((sum: number, part) => sum + sizeOf(part), 1);

/** Anything else holds state, or must be made in a component, so each test makes its own. */
export const isSharable = (value: Value): boolean =>
  [...taggedWithin(value)].every((part) =>
    part.kind === 'builtIn'
      ? /^(Date|Error|URL)$/.test(part.name)
      : !/^(call|domNode|promise)$/.test(part.kind),
  );

const isCast = (value: Value): boolean => isTagged(value) && value.kind === 'cast';

function entriesOf(value: Value): [string, Value][] | undefined {
  if (!isTagged(value)) return undefined;
  if (value.kind === 'cast') return entriesOf(value.value);
  return value.kind === 'object' ? Object.entries(value.entries) : undefined;
}

/** What a spread of `base` needs after it to give `value`, with its keys in the same order. */
function changesFrom(base: Value, value: Value): [string, Value][] | undefined {
  const [before, after] = [entriesOf(base), entriesOf(value)];
  if (!before || !after || isCast(base) !== isCast(value)) return undefined;
  if (!before.every(([name], index) => after[index]?.[0] === name)) return undefined;
  const changes = after.filter(([, part], index) => textOf(part) !== textOf(before[index]?.[1]));
  return changes.length < after.length ? changes : undefined;
}

const textOf = (value: Value | undefined): string | undefined => JSON.stringify(value);
const placeKeyOf = (path: string[]): string => path.join().replace(/(?<![^,])\d+/g, '0');

/** The values that one prop, or one piece of data, has in the cases. Each large one is written once. */
export class NamedValues {
  /** By place, the values that stand whole somewhere, each with how often it is needed. */
  private readonly bases = new Map<string, { value: Value; uses: number }[]>();

  /** `values` are in the order in which they should serve as the base of others. */
  constructor(
    private readonly module: ModuleText,
    private readonly name: string,
    private readonly place: PrintPlace,
    values: Value[],
    private readonly options: { namesAll?: boolean } = {},
  ) {
    for (const value of values) this.count(value, []);
  }

  print(value: Value): string {
    return printValue(this.module, value, { ...this.place, shorten: this.shorten });
  }

  private baseOf(value: Value, path: string[]): { value: Value; uses: number } | undefined {
    const cost = (base: Value): number =>
      textOf(base) === textOf(value)
        ? 0
        : (textOf(changesFrom(base, value)?.flat())?.length ?? Infinity);
    const [nearest] = (this.bases.get(placeKeyOf(path)) ?? [])
      .map((base) => ({ base, cost: cost(base.value) }))
      .sort((a, b) => a.cost - b.cost);
    // The items of one list differ in most of their members.
    const isNear =
      nearest &&
      (changesFrom(nearest.base.value, value)?.length ?? 0) * 2 <= (entriesOf(value)?.length ?? 0);
    return isNear && nearest.cost < Infinity ? nearest.base : undefined;
  }

  private count(value: Value, path: string[]): void {
    const parts = Array.isArray(value) ? [...value.entries()] : entriesOf(value);
    const isSmall = sizeOf(value) <= (this.options.namesAll && path.length === 0 ? 1 : MAX_SMALL);
    if (!parts || isSmall || !isSharable(value)) return;
    const base = this.baseOf(value, path);
    const key = placeKeyOf(path);
    if (base) base.uses += 1;
    else this.bases.set(key, [...(this.bases.get(key) ?? []), { value, uses: 1 }]);
    for (const [step, part] of base ? (changesFrom(base.value, value) ?? []) : parts)
      this.count(part, [...path, JSON.stringify(step)]);
  }

  private readonly shorten = (value: Value, site: PrintPlace): string | undefined => {
    const base = this.baseOf(value, site.path);
    if (!base || base.uses < 2) return undefined;
    const name = this.declare(base.value, site);
    if (textOf(base.value) === textOf(value)) return name;
    const isInCast = site.isInCast || isCast(value);
    const changes = changesFrom(base.value, value)!.map(([key, part]) => {
      const text = printValue(this.module, part, {
        ...site,
        isInCast,
        path: [...site.path, quote(key)],
      });
      return `${printKey(key)}: ${text}`;
    });
    const spread = `{ ...${name}, ${changes.join(', ')} }`;
    return isCast(value) && site.typeAt ? `(${spread} as ${site.typeAt(site.path)})` : spread;
  };

  private declare(value: Value, site: PrintPlace): string {
    const { module } = this;
    const last = site.path.findLast((step) => step.startsWith('"'));
    const word = last === undefined ? this.name : (JSON.parse(last) as string);
    const stem = /^\d/.test(site.path.at(-1) ?? '') ? singularOf(word) : word;
    const wanted = stem.replace(/[^\p{L}\p{N}]+(.)/gu, (_, next: string) => next.toUpperCase());
    const key = [this.name, placeKeyOf(site.path), site.typeAt?.([]), textOf(value)].join();
    return module.helper(key, RESERVED.test(wanted) ? `${wanted}Value` : wanted, (local) => {
      // Inside a cast it lacks members, so the type of its place would refuse it.
      const type = site.isInCast || isCast(value) ? undefined : site.typeAt?.(site.path);
      return `const ${local}${type ? `: ${type}` : ''} = ${printInFull(module, value, site)};`;
    });
  }
}
