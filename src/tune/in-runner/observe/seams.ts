import path from 'node:path';
import type { Context } from 'react';
import { answerOf } from '../../../model/data.ts';
import { isPlain } from '../../../model/support/objects.ts';
import { callOf, importOf, type Reference, type Value } from '../../../model/value.ts';
import { contextBehind } from '../../../runtime/data/state.ts';
import { Patches } from '../../../runtime/render/patches.ts';
import { wrapHook } from '../../../runtime/render/pins/dispatcher.ts';
import { readerBehind } from '../../../runtime/seams/external-store.ts';
import { askedRequests } from '../../../runtime/seams/request/asked.ts';
import { isOwnFile, isProjectFile } from '../../../runtime/seams/loading/code-origin.ts';
import type { Asked } from '../../learn/draft.ts';
import { askedBy } from './asked-requests.ts';
import { type Frame, framesAbove, isDirect, isReact } from './callers.ts';
import { watchKeyedReads } from './keyed-reads.ts';
import { exportOf, hooksIn, type Name, passes, type Project } from './names.ts';
import { packageOfStore, queriesLeftToOthers, storeWith } from './stores.ts';

interface Read {
  frames: Frame[];
  value: unknown;
}

const FRAMES = 18;

const MAX_PLACE = 5;

/** By context, reader or object. Finding a name calls hooks, so that is done once. */
const names = new Map<unknown, Name | undefined>();

async function nameOf(
  key: unknown,
  exported: () => Reference | undefined,
  find?: () => Promise<Name | undefined>,
): Promise<Name | undefined> {
  if (names.get(key)) return names.get(key);
  const reference = exported();
  return names.set(key, reference ? [reference] : await find?.()).get(key);
}

const wordOf = (reference: Reference): string =>
  (reference.name === 'default' ? path.parse(reference.from).name : reference.name).replace(
    /^use(?=[A-Z])|(?<=.)Context$/g,
    '',
  );

/** Takes down where one render looks for data and state. It changes nothing that the render sees. */
export class Seams {
  private readonly contexts = new Map<Context<unknown>, Read>();
  private readonly values = new Map<unknown, unknown>();
  /** The contexts that gave nothing, whoever read them. */
  private readonly empty = new Map<Context<unknown>, Read>();
  private readonly subscribers = new Map<unknown, Read>();
  private readonly stores = new Map<string, Read>();
  private readonly objects = new Set<object>();
  private readonly keyed: Map<string, Asked>;

  constructor(patches: Patches, source: string) {
    for (const name of ['useContext', 'use'] as const)
      wrapHook(patches, name, (original) => {
        const read = (context: unknown): unknown => {
          const value = original(context);
          if (!('Provider' in Object(context))) return value;
          const noted = this.note(this.contexts, context as Context<unknown>, value, read);
          this.values.set(context, value);
          if (value === undefined || value === null)
            this.empty.set(context as Context<unknown>, noted);
          return value;
        };
        return read;
      });
    wrapHook(patches, 'useSyncExternalStore', (original) => {
      const read = (...args: unknown[]): unknown => {
        this.note(this.stores, String(args[1]), args[1], read);
        this.note(this.subscribers, args[0], args[0], read);
        return original(...args);
      };
      return read;
    });
    this.keyed = watchKeyedReads(patches, source);
  }

  noteImported(value: unknown): void {
    if (
      typeof value === 'object' &&
      value !== null &&
      !Array.isArray(value) &&
      !('$$typeof' in value)
    )
      this.objects.add(value);
  }

  /** Call it once the tree is gone, when each context has its default value again. */
  async asked(project: Project, errorStack: string): Promise<Asked[]> {
    const asked = [...askedRequests().map(askedBy), ...this.keyed.values()];
    const add = (
      kind: string,
      name: Name | undefined,
      rest: Omit<Asked, 'answer' | 'word'>,
    ): void => {
      if (name)
        asked.push({
          ...rest,
          isState: true,
          word: wordOf(name[0]),
          answer: callOf(answerOf(kind), ...(name as Value[])),
        });
    };
    const isUnmet = (context: object, value: unknown): boolean =>
      value === Reflect.get(context, '_currentValue');
    // A package's component that throws has most likely just missed its provider.
    const missed = [...this.empty].filter(([context, { frames, value }]) => {
      const [owner] =
        /node_modules[\\/](?!.*node_modules)[^\\/]+[\\/]/.exec(frames[0]?.file ?? '') ?? [];
      return (
        owner !== undefined &&
        isUnmet(context, value) &&
        errorStack
          .split('\n')
          .find((line) => /^\s+at /.test(line))
          ?.includes(owner)
      );
    });
    for (const [context, { frames, value }] of new Map([...missed, ...this.contexts])) {
      asked.push(...queriesLeftToOthers(value, frames));
      const holder = packageOfStore(value, frames);
      if (holder) {
        asked.push({
          seam: 'context',
          word: 'state',
          answer: callOf(answerOf('redux'), importOf(holder, '*')),
          isState: true,
          isInner: true,
          isUnmet: false,
        });
        continue;
      }
      // Members are laid over a plain object only.
      if (typeof value === 'object' && value !== null && !isPlain(value)) continue;
      const name = await nameOf(
        context,
        () => exportOf(project, context),
        () => this.readerOf(context, project, frames),
      );
      add('context', name, {
        seam: 'context',
        isInner: true,
        isUnmet: isUnmet(context, value),
        ...(!isDirect(frames) && { isForeign: true }),
      });
    }
    for (const [reader, { frames, value }] of this.stores) {
      if (!isDirect(frames)) continue;
      const find = async (): Promise<Name | undefined> => {
        const [reference] =
          (await hooksIn(project, frames)).find(([, hook]) =>
            passes(() => readerBehind(hook) === reader),
          ) ?? [];
        return reference && [reference];
      };
      const name = await nameOf(
        frames[0]!.file + reader,
        () => exportOf(project, value, { orMember: true }),
        find,
      );
      add('externalStore', name, { seam: 'store', isUnmet: false });
    }
    for (const [subscribe, { frames }] of this.subscribers)
      if (!isDirect(frames))
        add(
          'store',
          await nameOf(
            subscribe,
            () => undefined,
            () => storeWith(subscribe, project),
          ),
          { seam: 'store', isUnmet: false },
        );
    for (const object of this.objects)
      add('members', await nameOf(object, () => exportOf(project, object)), {
        seam: 'object',
        isUnmet: false,
      });
    return asked;
  }

  /** A hook that reads the context as early as any does. */
  private async readerOf(
    context: Context<unknown>,
    project: Project,
    frames: Frame[],
  ): Promise<Name | undefined> {
    const hooks = await hooksIn(project, frames);
    const valueOf = (read: Context<unknown>): unknown =>
      this.values.has(read) ? this.values.get(read) : Reflect.get(read, '_currentValue');
    for (let place = 0; place <= MAX_PLACE; place++) {
      const [reference] =
        hooks.find(([, hook]) => passes(() => contextBehind(hook, place, valueOf) === context)) ??
        [];
      if (reference) return place === 0 ? [reference] : [reference, place];
    }
    return undefined;
  }

  /** A package's own components read many contexts. Only the project's reads say what it needs. */
  private note<Key>(
    reads: Map<Key, Read>,
    key: Key,
    value: unknown,
    below: (...args: never[]) => unknown,
  ): Read {
    if (reads.has(key)) return reads.get(key)!;
    const all = framesAbove(below, FRAMES);
    const end = all.findIndex(({ file }) => /react-(dom|test-renderer)/.test(file));
    const frames = all
      .slice(0, end < 0 ? undefined : end)
      .filter(({ file }) => !isReact(file) && !isOwnFile(file));
    if (frames.some(({ file }) => isProjectFile(file))) reads.set(key, { frames, value });
    return { frames, value };
  }
}
