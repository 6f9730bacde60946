import { isPlain } from '../../../model/support/objects.ts';
import { LATE } from '../../../runtime/data/reply.ts';
import type { Exports } from '../../../runtime/modules.ts';
import { Patches } from '../../../runtime/render/patches.ts';
import { replyObserver } from '../../../runtime/seams/request/asked.ts';
import { isOwnFile, isProjectFile, sourceOf } from '../../../runtime/seams/loading/code-origin.ts';
import { type Draft, hasMembers, RESULT } from '../../learn/draft.ts';
import { framesAbove, isReact } from './callers.ts';
import { MadeUp, noteCompared, type Spot } from './made-up.ts';
import { isProtocol, vocabularyOf } from './uses.ts';

const MAX_REAL_DEPTH = 4;

function kindOf(real: unknown): Draft['real'] {
  if (typeof real === 'boolean') return `${real}`;
  if (real === undefined || real === null || real === '') return 'none';
  if (Array.isArray(real)) return real.length === 0 ? 'empty' : 'some';
  if (real instanceof Promise) return 'pending';
  return typeof real === 'function' ? 'function' : 'some';
}

/** Stands for the values that a request watches, and grows their drafts by what is read. */
export class Watcher {
  private readonly madeUp: MadeUp;
  private readonly views = new Map<Draft, { real: unknown; view: unknown }>();
  /** Texts and numbers are known again by their value. */
  private readonly leaves = new Map<unknown, Draft>();
  private readonly imported = new Map<unknown, unknown>();

  constructor(
    readonly drafts: Record<string, Draft>,
    source: string,
    patches: Patches,
  ) {
    const vocabularyAt = (file: string): string[] =>
      vocabularyOf([source, file].map(sourceOf).join('\n'));
    this.madeUp = new MadeUp(vocabularyAt);
    this.watchJson(patches);
    this.watchObjects(patches);
  }

  /** The exports of the module that a request's watched values come from. A prop is asked for by `.prop`. */
  get exports(): Exports {
    return Object.fromEntries(
      Object.entries(this.drafts).map(([name, draft]) => {
        const spot = (isJson: boolean): Spot => ({ draft, path: [], isJson });
        const sent = (): unknown => ({ toJSON: () => this.madeUp.tokenOf(spot(true)) });
        const state = (real: unknown): unknown => {
          const view = this.viewOf(spot(false), real);
          this.imported.set(real, view);
          return view;
        };
        const late = (give: (real: unknown) => unknown): unknown =>
          Object.assign(give, { [LATE]: true });
        const direct = (): unknown => this.madeUp.valueAt(spot(false));
        return [
          name,
          {
            sent: late(sent),
            state: late(state),
            given: late(() => this.madeUp.valueAt(spot(true))),
            called: late(direct),
            get prop() {
              return direct();
            },
          },
        ];
      }),
    );
  }

  /** What a source gets in the place of an object that it imports. */
  viewOfImported(value: unknown): unknown {
    return (typeof value === 'object' && value && this.imported.get(value)) || value;
  }

  noteTested(value: unknown): void {
    const draft = this.madeUp.spotOf(value)?.draft;
    if (draft) draft.isTested = true;
  }

  noteUsed(value: unknown, isShown: boolean): void {
    const draft = this.madeUp.spotOf(value)?.draft;
    if (draft && isShown) draft.isShown = true;
  }

  noteComparison(left: unknown, right: unknown, isOrder: boolean): void {
    const [first, second] = [left, right].map(
      (side) => this.madeUp.spotOf(side)?.draft ?? this.leaves.get(side),
    );
    // Two unknown values are most often two ids, and what matters is that they can be equal.
    const areUnknown = this.madeUp.has(left) && this.madeUp.has(right);
    if (areUnknown && first !== second && !isOrder)
      return [first!, second!].forEach((draft) => noteCompared(draft, '1'));
    for (const [draft, other] of [
      [first, right],
      [second, left],
    ] as const) {
      if (draft && !isOrder) noteCompared(draft, other);
      else if (draft && typeof other === 'number' && !draft.real)
        for (const near of [other + 1, other, other - 1].filter(
          (each) => each >= Math.min(0, other),
        ))
          noteCompared(draft, near);
    }
  }

  /** A real value, or where the draft says so a made-up one. */
  private viewOf(spot: Spot, real: unknown): unknown {
    const { draft, path } = spot;
    draft.real = kindOf(real);
    if (draft.isOn) return this.madeUp.valueAt(spot);
    if (typeof real === 'string' || typeof real === 'number') this.leaves.set(real, draft);
    if (this.views.get(draft)?.real === real) return this.views.get(draft)?.view;
    const isOpen =
      typeof real === 'object' &&
      real !== null &&
      (path.length === 0 || (isPlain(real) && !('$$typeof' in real)));
    let view = real;
    if (path.includes(RESULT) || path.length > MAX_REAL_DEPTH || Array.isArray(real)) view = real;
    else if (typeof real === 'function' && !/^[A-Z]/.test(path.at(-1)!))
      view = this.callerOf(spot, real);
    else if (isOpen) view = this.readerOf(spot, real);
    this.views.set(draft, { real, view });
    return view;
  }

  private callerOf(spot: Spot, real: object): unknown {
    return new Proxy(real as (...args: unknown[]) => unknown, {
      apply: (target, self, args) => {
        const resultOf = (): Spot => this.madeUp.partOf(spot, RESULT, true, { real: 'none' });
        if (spot.draft.parts?.[RESULT]?.isOn) return this.madeUp.valueAt(resultOf());
        const owner = [...this.views.values()].find(({ view }) => view === self)?.real ?? self;
        try {
          const result: unknown = Reflect.apply(target, owner, args);
          return spot.draft.isOwn ? this.viewOf(resultOf(), result) : result;
        } catch (error) {
          // One that throws for want of a provider may be given a result, whoever calls it.
          resultOf();
          throw error;
        }
      },
    });
  }

  /** The target is another object, since a proxy of a frozen one may give only its own members. */
  private readerOf(spot: Spot, real: object): object {
    const get = (_: object, key: string | symbol): unknown => {
      const value: unknown = Reflect.get(real, key);
      const file = framesAbove(get, 2).find((frame) => frame.file)?.file ?? '';
      if (
        typeof key === 'symbol' ||
        isProtocol(key) ||
        key in Object.prototype ||
        isReact(file) ||
        isOwnFile(file)
      )
        return value;
      return this.viewOf(this.madeUp.partOf(spot, key, isProjectFile(file), {}), value);
    };
    return new Proxy(Object.create(Object.getPrototypeOf(real) as object) as object, {
      get,
      set: (_, key, value) => Reflect.set(real, key, value),
      has: (_, key) => key in real,
      ownKeys: () => Reflect.ownKeys(real),
      getOwnPropertyDescriptor: (_, key) => {
        const own = Reflect.getOwnPropertyDescriptor(real, key);
        return own && { ...own, configurable: true };
      },
    });
  }

  private watchJson(patches: Patches): void {
    const { parse } = JSON;
    const { madeUp } = this;
    patches.set(JSON, 'parse', (...args: Parameters<typeof parse>): unknown =>
      madeUp.holdsToken(args[0]) ? madeUp.revived(parse(args[0])) : parse(...args),
    );
    patches.set(replyObserver, 'wrap', (data: unknown) => madeUp.revived(data));
  }

  /** What asks about a value as a whole never reaches its proxy. */
  private watchObjects(patches: Patches): void {
    const { madeUp } = this;
    const unknownAt = (value: unknown, below: (...args: never[]) => unknown): Spot | undefined => {
      const isAsked = madeUp.has(value) && isProjectFile(framesAbove(below, 1)[0]?.file ?? '');
      const spot = isAsked ? madeUp.spotOf(value) : undefined;
      return spot && !hasMembers(spot.draft) ? spot : undefined;
    };
    for (const name of ['keys', 'values', 'entries'] as const) {
      const original = Object[name] as (value: unknown) => unknown;
      patches.set(Object, name, function list(value: unknown) {
        const spot = unknownAt(value, list);
        return original(spot ? madeUp.asTable(spot) : value);
      });
    }
    const { isArray } = Array;
    patches.set(Array, 'isArray', function isList(value: unknown) {
      const spot = unknownAt(value, isList);
      if (spot) spot.draft.use = 'list';
      return spot !== undefined || isArray(value);
    });
    for (const name of ['freeze', 'seal'] as const) {
      const original = Object[name] as (value: unknown) => unknown;
      // A store that freezes what it holds would shut out every later read.
      patches.set(Object, name, (value: unknown) => (madeUp.has(value) ? value : original(value)));
    }
  }
}
