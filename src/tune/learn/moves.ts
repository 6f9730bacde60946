import { FAILED, LOADING, SERVER_ERROR } from '../../model/data.ts';
import { keyOf } from '../../model/value.ts';
import { type Asked, type Draft, draftsWithin, isTrouble, RESULT } from './draft.ts';
import { compareRanks } from './rank.ts';
import type { Source, World } from './world.ts';

/** One change to a world. */
export interface Change {
  /** Equal for the same change to any world. */
  id: string;
  apply(world: World): World;
  /** It makes up a value, whose shape a watching render must then find. */
  opens?: boolean;
  /** It answers a request, or replaces a prop. */
  isData?: boolean;
  /** It leads away from the usual content: to waiting, to an error or to nothing. */
  isUnhappy?: boolean;
  /** It stands in for a package's provider, which is worth it only if more is drawn. */
  isBold?: boolean;
}

type Edit = Pick<Change, 'opens' | 'isUnhappy'> & { set: Draft };

const edited = (world: World, key: string, edit: (source: Source) => void): World => {
  const copy = structuredClone(world);
  edit(copy.find((source) => source.key === key)!);
  return copy;
};

const draftAt = (root: Draft, path: string[]): Draft =>
  path.reduce((draft, step) => draft.parts![step]!, root);

/** The change that a real value most likely waits for. */
function opening({ real }: Draft, name: string): Edit | undefined {
  const isUnhappy = isTrouble(name) !== (real === 'true');
  if (real === 'true' || real === 'false')
    return { set: { isOn: true, value: real === 'false' }, isUnhappy };
  if (real === 'empty') return { set: { isOn: true, use: 'list' }, opens: true };
  return real === 'none' || real === 'pending'
    ? { set: { isOn: true }, opens: true, isUnhappy }
    : undefined;
}

function editsOf(draft: Draft, name: string, isMadeUp: boolean, isWrong: boolean): Edit[] {
  const values = (draft.compared ?? []).filter((value) => value !== draft.value);
  const others = values.map((value): Edit => ({
    set: { isOn: true, value },
    opens: true,
    isUnhappy: isTrouble(String(value)),
  }));
  if (!draft.isOn) {
    const open = isMadeUp
      ? { set: { isOn: true }, opens: true, isUnhappy: true }
      : opening(draft, name);
    return [...(open ? [open] : []), ...others];
  }
  const isLeaf = !draft.parts && draft.value === undefined;
  const isOpenToDoubt: boolean =
    draft.isTested ?? (isLeaf && !draft.use && (name === RESULT || isWrong));
  const edits: (Edit | false)[] = [
    ...others,
    typeof draft.value === 'string' &&
      draft.value !== 'other' && {
        set: { value: 'other' },
        opens: true,
        isUnhappy: !isTrouble(draft.value),
      },
    draft.use === 'list' && !draft.isEmpty && { set: { isEmpty: true }, isUnhappy: true },
    isLeaf && !draft.use && name === RESULT && { set: { value: true }, opens: true },
    isOpenToDoubt &&
      isLeaf &&
      !draft.use && { set: { value: false }, opens: true, isUnhappy: !isTrouble(name) },
    (!isMadeUp || (isOpenToDoubt && !(isLeaf && !draft.use))) && {
      set: { isOn: false },
      isUnhappy: !isTrouble(name),
    },
    ...(isWrong && isLeaf && !draft.hasTextMethod
      ? (['number', 'date', 'list'] as const).map(
          (use) =>
            use !== draft.use &&
            (use !== 'list' || !draft.use) && { set: { use }, opens: use === 'list' },
        )
      : []),
  ];
  return edits.filter((edit) => edit !== false);
}

/** Where it fails, a value that was given is the likeliest cause. What a child looks up matters least. */
function urgencyOf(asked: Asked | undefined, isWrong: boolean): number {
  if (!asked) return isWrong ? Number.MAX_VALUE : 0;
  if (asked.seam === 'call' && isWrong) return Infinity;
  if (!asked.isUnmet || asked.isFar) return 0;
  return isWrong ? Number.MAX_VALUE / 2 : Infinity;
}

function changesOf(source: Source, isWrong: boolean): { change: Change; readAt: number }[] {
  const { key, asked, draft: root } = source;
  const whole = (
    id: string,
    edit: (copy: Source) => void,
    rest: Partial<Change>,
    readAt: number,
  ) => ({
    change: { id: `${key} ${id}`, apply: (world: World) => edited(world, key, edit), ...rest },
    readAt,
  });
  if (source.fixed) return [];
  if (asked?.only) {
    const rest = { isUnhappy: !asked.isUnmet };
    return root.isOn ? [] : [whole('on', (copy) => (copy.draft.isOn = true), rest, Infinity)];
  }
  const isCall = asked?.seam === 'call';
  if (isCall && !root.isOn && asked.isLastResort)
    return [whole('on', (copy) => (copy.draft.isOn = true), { opens: true, isBold: true }, -1)];
  if (!root.isOn && (!asked || /request|stored|address|call/.test(asked.seam)))
    return [
      whole(
        'on',
        (copy) => (copy.draft.isOn = true),
        { opens: true, isData: !asked?.isState },
        urgencyOf(asked, isWrong),
      ),
    ];
  const isBold = asked?.isForeign && root.real === 'none' && !root.isOn;
  const parts = [...draftsWithin(root)].filter(
    ({ draft, path, isMadeUp }) =>
      draft.isOwn ??
      (path.length === 0 ? !asked?.isForeign || asked.isUnmet : isMadeUp && asked?.isForeign),
  );
  // A hook's text, such as a route's parameter, was made up before its use was known.
  const remade = ({ real, isOn, parts: inner }: Draft): Edit[] =>
    asked?.seam === 'hook' && isWrong && real === 'some' && !isOn && !inner
      ? [{ set: { isOn: true }, opens: true }]
      : [];
  const singles = parts.flatMap(({ draft, path, isMadeUp }) =>
    [...editsOf(draft, path.at(-1) ?? key, isMadeUp, isWrong), ...remade(draft)].map(
      ({ set, ...rest }) =>
        whole(
          JSON.stringify([path, set]),
          (copy) => Object.assign(draftAt(copy.draft, path), set),
          { ...rest, isBold },
          draft.readAt ?? 0,
        ),
    ),
  );
  // Gates often come in rows: not loading, signed in, and with a user.
  const gates = parts.flatMap(({ draft, path, isMadeUp }) => {
    const edit = draft.isOn || isMadeUp ? undefined : opening(draft, path.at(-1) ?? key);
    return edit && !edit.isUnhappy ? [{ path, set: edit.set }] : [];
  });
  const openAll = (copy: Source): void =>
    gates.forEach(({ path, set }) => Object.assign(draftAt(copy.draft, path), set));
  const unanswered =
    asked?.seam === 'request'
      ? [LOADING, SERVER_ERROR, FAILED]
      : isCall && !asked.isState
        ? [LOADING, FAILED]
        : [];
  return [
    ...(gates.length > 1
      ? [
          whole(
            `open ${gates.map(({ path }) => path.join('.')).join()}`,
            openAll,
            { opens: true, isBold },
            Infinity,
          ),
        ]
      : []),
    ...unanswered.map((fixed) =>
      whole(
        keyOf(fixed),
        (copy) => (copy.fixed = fixed),
        { isUnhappy: true },
        isWrong ? 0 : Number.MAX_VALUE,
      ),
    ),
    ...(isCall && root.isTested && root.parts
      ? [whole('null', (copy) => (copy.draft.value = null), { isUnhappy: true }, Number.MAX_VALUE)]
      : []),
    ...singles,
  ];
}

/** What could be changed next. What was read last comes first, since a gate is the last thing that is read. */
export function changesIn(world: World, isWrong: boolean, throws: boolean): Change[] {
  const waiting = world.filter(
    ({ asked, draft, fixed }) =>
      asked?.seam === 'request' && asked.isUnmet && !draft.isOn && !fixed,
  );
  const answerAll: Change = {
    id: waiting.map(({ key }) => key).join(),
    apply: (from) =>
      waiting.reduce(
        (next, { key }) => edited(next, key, (copy) => (copy.draft.isOn = true)),
        from,
      ),
    opens: true,
    isData: true,
  };
  const rankOf = ({ change, readAt }: { change: Change; readAt: number }): number[] => [
    // A missing provider is the likeliest cause of a throw, and the least likely of anything else.
    Number(change.isBold ?? false) * (throws ? -1 : 1),
    -readAt,
  ];
  const singles = world
    .flatMap((source) => changesOf(source, isWrong))
    .sort((a, b) => compareRanks(rankOf(a), rankOf(b)));
  return [...(waiting.length > 1 ? [answerAll] : []), ...singles.map(({ change }) => change)];
}
