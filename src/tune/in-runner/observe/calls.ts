import { answerOf } from '../../../model/data.ts';
import { isPlain, tagOf } from '../../../model/support/objects.ts';
import { callOf } from '../../../model/value.ts';
import { contextBehind } from '../../../runtime/data/state.ts';
import { departureOf } from '../../../runtime/render/departure.ts';
import { isMock, type Patches } from '../../../runtime/render/patches.ts';
import { type ImportedCall, importedCalls } from '../../../runtime/seams/imports/view.ts';
import { isOwnFile, isProjectFile } from '../../../runtime/seams/loading/code-origin.ts';
import { askedRequests } from '../../../runtime/seams/request/asked.ts';
import type { Asked } from '../../learn/draft.ts';
import { framesAbove } from './callers.ts';
import { exportOf, HOOK, importedIn, passes, type Project } from './names.ts';

/** A call that may need an answer. */
interface Noted extends ImportedCall {
  kind: 'returns' | 'resolves' | 'emits' | 'hook';
  /** It threw, or gave nothing, or never ended. */
  isUnmet: boolean;
  /** The project's file that made it. */
  file: string;
}

const FRAMES = 8;

const isHook = ({ name }: ImportedCall): boolean => HOOK.test(name);

/** A tuple has no names by which to give a part of it. */
const canBeOverlaid = (value: unknown): boolean =>
  typeof value === 'object' && value !== null ? isPlain(value) : typeof value !== 'function';

/** A hook that reads a second context is built of its package's insides, which no test should spell out. */
const readsSeveralContexts = ({ callee }: ImportedCall): boolean =>
  passes(() => Boolean(contextBehind(callee, 1, () => ({}))));

/** Takes down the imported functions from which the project's code gets nothing. */
export class Calls {
  private readonly noted = new Map<unknown, Noted>();

  constructor(
    patches: Patches,
    private readonly source: string,
  ) {
    patches.set(importedCalls, 'listener', (call: ImportedCall, run: () => unknown) =>
      importedCalls.answers.has(call.callee) ? run() : this.hear(call, run),
    );
  }

  async asked(project: Project): Promise<Asked[]> {
    // A function that waits for a request gets further once that has its answer.
    const isRequesting = askedRequests().some(({ isAnswered }) => !isAnswered);
    const asked: Asked[] = [];
    for (const call of this.noted.values()) {
      const { callee, name, isOfPackage, kind, isUnmet, file } = call;
      const isFar = file !== this.source;
      if (kind === 'hook' ? isFar : !isUnmet) continue;
      const reference = isOfPackage
        ? await importedIn(project, file, callee)
        : exportOf(project, callee);
      if (!reference) continue;
      const hasBetterWay = isHook(call)
        ? !readsSeveralContexts(call)
        : !isOfPackage || isRequesting;
      asked.push({
        seam: kind === 'hook' ? 'hook' : 'call',
        word: name.replace(/^(use|get|fetch|on)(?=[A-Z])/, ''),
        answer: callOf(answerOf(kind), reference),
        isUnmet,
        isFar,
        ...(kind !== 'hook' && hasBetterWay && { isLastResort: true }),
        ...(/returns|hook/.test(kind) && { isState: true }),
      });
    }
    return asked;
  }

  /** Of several calls, the first in the component's own file counts. */
  private note(call: ImportedCall, kind: Noted['kind'], isUnmet = true): Noted {
    const before = this.noted.get(call.callee);
    if (before?.kind === kind && before.file === this.source) return before;
    const { file = '' } =
      framesAbove(framesAbove, FRAMES).find((frame) => frame.file && !isOwnFile(frame.file)) ?? {};
    const noted = { ...call, kind, isUnmet, file };
    if (isProjectFile(file)) this.noted.set(call.callee, noted);
    return noted;
  }

  private hear(call: ImportedCall, run: () => unknown): unknown {
    const { args, isOfPackage } = call;
    const at =
      isOfPackage && !isHook(call) ? args.findIndex((arg) => typeof arg === 'function') : -1;
    let listening: Noted | undefined;
    let isTold = false;
    // One that takes a source and then a listener, and gives the means to stop, is a subscription.
    if (at > 0)
      call.args = args.with(
        at,
        new Proxy(args[at] as () => unknown, {
          apply(listener, self, told: unknown[]): unknown {
            isTold ||= told[0] !== null && told[0] !== undefined;
            if (listening) listening.isUnmet = !isTold;
            return Reflect.apply(listener, self, told);
          },
        }),
      );
    let result: unknown;
    try {
      result = run();
    } catch (error) {
      // One that is given a value most likely throws because of that value.
      const asksOutside = isOfPackage && (args.length === 0 || isHook(call));
      const isError = tagOf(error) === 'Error' && departureOf(error) === undefined;
      if (asksOutside && isError) this.note(call, 'returns');
      throw error;
    }
    if (at > 0 && typeof result === 'function') listening = this.note(call, 'emits', !isTold);
    else if (isHook(call) && canBeOverlaid(result)) this.note(call, 'hook', false);
    // A module that cannot load has a mock for each function.
    else if (result === undefined && isMock(call.callee)) this.note(call, 'resolves');
    if (tagOf(result) !== 'Promise') return result;
    const promised = this.note(call, 'resolves');
    const watched = (result as Promise<unknown>).then(
      (value) => ((promised.isUnmet = value === null), value),
      (error: unknown) => {
        promised.isUnmet = departureOf(error) === undefined;
        throw error;
      },
    );
    // A rejection that the caller does not handle must still show, but some promises carry methods.
    if (Object.keys(result as object).length === 0) return watched;
    watched.catch(() => {});
    return result;
  }
}
