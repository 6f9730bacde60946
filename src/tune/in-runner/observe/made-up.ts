import { ITEM } from '../../../model/hint.ts';
import { isOwnFile, isProjectFile } from '../../../runtime/seams/loading/code-origin.ts';
import { AWAITED, type Draft, hasMembers, isTrouble, partsIn, RESULT } from '../../learn/draft.ts';
import { type Frame, framesAbove, isReact } from './callers.ts';
import { isOfSequence, isProtocol, useWith } from './uses.ts';

/** Where a made-up value stands. */
export interface Spot {
  draft: Draft;
  path: string[];
  /** JSON holds no functions. */
  isJson: boolean;
  /** Puts a part that a spread merely copied into its draft, once something uses it. */
  attach?: () => void;
}

const MAX_DEPTH = 8;
const TOKEN = 'snappify-watch:';
/** A text that passes for a date too. */
const SAMPLE = '2024-01-15';
const SAMPLES = { text: SAMPLE, date: SAMPLE, number: 1, moment: new Date(SAMPLE) };

/**
 * Values that have whatever is read from them, and note in their drafts how they are used. One render
 * with them shows the shape of data that has no type.
 */
export class MadeUp {
  private readonly values = new Map<Draft, unknown>();
  private readonly spots = new Map<unknown, Spot>();
  private readonly sent: Spot[] = [];
  private reads = 0;

  constructor(private readonly vocabularyAt: (file: string) => string[]) {}

  has(value: unknown): boolean {
    return this.spots.has(value);
  }

  /** The spot of a made-up value, or of its text. Asking counts as a use. */
  spotOf(value: unknown): Spot | undefined {
    const spot = this.spots.get(value);
    spot?.attach?.();
    return spot;
  }

  /** The part that is read, which is made if it is new. */
  partOf(
    { draft, path, isJson }: Spot,
    name: string,
    isOwn: boolean,
    fresh: Draft = { isOn: !isTrouble(name) },
  ): Spot {
    const parts = (draft.parts ??= {});
    if (!Object.hasOwn(parts, name)) parts[name] = fresh;
    const part = Object.assign(parts[name]!, { readAt: ++this.reads }, isOwn && { isOwn });
    return { draft: part, path: [...path, name], isJson };
  }

  /** A made-up value goes through JSON as a token, and comes out as itself. */
  revived(value: unknown): unknown {
    if (typeof value === 'string' && value.startsWith(TOKEN)) {
      const spot = this.sent[Number(value.slice(TOKEN.length))]!;
      spot.draft.isParsed = true;
      return this.valueAt(spot);
    }
    if (typeof value !== 'object' || value === null || this.spots.has(value)) return value;
    for (const [key, part] of Object.entries(value)) Reflect.set(value, key, this.revived(part));
    return value;
  }

  holdsToken = (text: unknown): boolean => typeof text === 'string' && text.includes(TOKEN);

  /** What a value is sent or stored as. */
  tokenOf(spot: Spot): string {
    const token = TOKEN + (this.sent.push(spot) - 1);
    this.spots.set(JSON.stringify(token), spot);
    return token;
  }

  valueAt(spot: Spot): unknown {
    const { draft, path } = spot;
    const repeats = path.filter((step) => step === path.at(-1) && step !== ITEM).length;
    // A tree or a chain must end.
    if (path.length > MAX_DEPTH || repeats > 2) draft.isOn = false;
    if (!draft.isOn) return undefined;
    if (draft.value !== undefined) return draft.value;
    if (!this.values.has(draft)) this.values.set(draft, this.make(spot));
    return this.values.get(draft);
  }

  /** Only a key and a value show that an object is used as a table. */
  asTable(spot: Spot): object {
    spot.draft.use = 'table';
    return { key: this.valueAt(this.partOf(spot, ITEM, true)) };
  }

  private make(spot: Spot): unknown {
    const { draft } = spot;
    if (draft.use === 'list') return this.itemsOf(spot);
    if (draft.use === 'moment') return new Date(SAMPLE);
    const isCallable =
      !spot.isJson &&
      (draft.use === 'function' || (!draft.use && !hasMembers(draft) && spot.path.length > 0));
    const value = new Proxy(isCallable ? () => {} : {}, this.handlerOf(spot));
    this.spots.set(value, spot);
    return value;
  }

  private itemsOf(spot: Spot): unknown[] {
    const isNested = spot.path.slice(0, -1).includes(spot.path.at(-1)!);
    if (isNested) spot.draft.isEmpty = true;
    const item = spot.draft.isEmpty ? undefined : this.valueAt(this.partOf(spot, ITEM, true));
    const items = item === undefined ? [] : [item];
    const includes = (wanted: unknown): boolean => {
      if (item !== undefined) noteCompared(spot.draft.parts![ITEM]!, wanted);
      return items.some((each) => each === wanted);
    };
    return Object.defineProperty(items, 'includes', { value: includes });
  }

  private handlerOf(spot: Spot): ProxyHandler<object> {
    const { draft } = spot;
    const copied = new Map<string, Spot>();
    const get = (_: object, key: string | symbol): unknown => {
      const frames = framesAbove(get, 3);
      const file = frames.find((frame) => frame.file)?.file ?? '';
      if (typeof key === 'string' && copied.has(key) && !Object.hasOwn(draft.parts ?? {}, key))
        return this.valueAt(copied.get(key)!);
      return this.read(spot, key, file, frames);
    };
    const ownKeys = (): string[] => {
      const file = framesAbove(ownKeys, 3).find((frame) => frame.file)?.file ?? '';
      const known = hasMembers(draft)
        ? partsIn(draft).flatMap(([name, { isOn }]) => (isOn ? [name] : []))
        : [];
      if (!isProjectFile(file) || draft.use) return known;
      spot.attach?.();
      for (const name of this.vocabularyAt(file).filter(
        (each) => !isTrouble(each) && !copied.has(each),
      )) {
        const part: Draft = { isOn: true };
        const attach = (): unknown => this.partOf(spot, name, true, part);
        copied.set(name, { ...spot, draft: part, path: [...spot.path, name], attach });
      }
      return [...new Set([...known, ...copied.keys()])];
    };
    const has = (_: object, key: string | symbol): boolean =>
      typeof key === 'string' && (copied.has(key) || draft.parts?.[key]?.isOn === true);
    const apply = (): unknown => {
      // React takes a function for an updater, or for a component.
      const [caller] = framesAbove(apply, 1);
      if (isReact(caller?.file ?? '')) {
        if (!/render|frame|Indeterminate/i.test(caller!.name)) return this.valueAt(spot);
        draft.use = 'component';
        return null;
      }
      spot.attach?.();
      draft.use = 'function';
      return this.valueAt(this.partOf(spot, RESULT, true));
    };
    return {
      get,
      has,
      ownKeys,
      apply,
      set: () => true,
      getOwnPropertyDescriptor: (target, key) =>
        has(target, key)
          ? { enumerable: true, configurable: true, get: () => get(target, key) }
          : undefined,
    };
  }

  private read(spot: Spot, key: string | symbol, file: string, frames: Frame[]): unknown {
    const { draft, path } = spot;
    const as = (use: Draft['use']): unknown => {
      spot.attach?.();
      if (use === 'list' || !draft.use || draft.use === 'text') draft.use = use;
      if (use === 'text') draft.hasTextMethod = true;
      const whole = use === 'list' ? this.itemsOf(spot) : SAMPLES[use as 'text'];
      const member: unknown = Reflect.get(Object(whole), key);
      return typeof member === 'function' ? member.bind(whole) : member;
    };
    if (key === Symbol.toPrimitive || key === 'toString' || key === 'valueOf')
      return (hint?: string): unknown => {
        const isDate = frames.some(({ name }) => name.endsWith('Date'));
        const isNumber =
          hint === 'number' || /^(Number|parse(Int|Float))$/.test(frames[0]?.name ?? '');
        spot.attach?.();
        if (!hasMembers(draft)) draft.use ??= isDate ? 'date' : isNumber ? 'number' : undefined;
        if (!hasMembers(draft) && hint !== 'default') draft.use ??= 'text';
        return isNumber ? 1 : SAMPLE;
      };
    if (key === 'toJSON') return () => this.tokenOf(spot);
    if (key === Symbol.iterator && isReact(file)) {
      spot.attach?.();
      if (!hasMembers(draft)) draft.use ??= 'text';
      return () => [].values();
    }
    if (key === Symbol.iterator) return isProjectFile(file) ? as('list') : undefined;
    if (typeof key === 'symbol' || isReact(file) || isOwnFile(file)) return undefined;
    if (path.at(-1) === RESULT && /^(then|catch|finally)$/.test(key)) {
      draft.use = 'promise';
      const promise = Promise.resolve(this.valueAt(this.partOf(spot, AWAITED, true)));
      return promise[key as 'then'].bind(promise);
    }
    if (isProtocol(key)) return key === 'constructor' ? Object : Reflect.get({}, key);
    const isOwn = isProjectFile(file);
    if (useWith(key)) return as(useWith(key));
    if (isOfSequence(key)) {
      const name = path.at(-1) ?? 'items';
      if (!isOwn && hasMembers(draft)) return undefined;
      return as(
        draft.use === 'text' ||
          (name !== ITEM && !/s$|data|list|result|[()]/i.test(name)) ||
          name === ITEM
          ? 'text'
          : 'list',
      );
    }
    if (draft.use && draft.use !== 'table' && draft.use !== 'function') return undefined;
    spot.attach?.();
    return this.valueAt(this.partOf(spot, draft.use === 'table' ? ITEM : key, isOwn));
  }
}

const MAX_COMPARED = 6;

export function noteCompared(draft: Draft, other: unknown): void {
  const compared = draft.compared ?? [];
  if (isComparable(other) && !compared.includes(other) && compared.length < MAX_COMPARED)
    draft.compared = [...compared, other];
}

export const isComparable = (value: unknown): value is string | number | boolean =>
  (typeof value === 'string' && value !== SAMPLE && !value.includes(TOKEN)) ||
  typeof value === 'boolean' ||
  Number.isFinite(value);
