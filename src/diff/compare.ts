import fs from 'node:fs';
import path from 'node:path';
import { identityOf } from '../fixtures/cases/case-of.ts';
import { withAnswers } from '../fixtures/cases/with-answers.ts';
import { type Case, modulesOf } from '../model/case.ts';
import { isLostTarget } from '../model/lost-target.ts';
import { isNew } from '../model/support/is-new.ts';
import { keyOf } from '../model/value.ts';
import type { ChangedSnapshot } from '../review/changed-snapshots.ts';
import { readText } from '../store/read-text.ts';
import { withRenamedTargets } from '../tune/extend/renamed-target.ts';
import type { Outcome } from '../tune/messages.ts';
import { briefly } from '../tune/print-example.ts';
import { callsBetween, editsOf, isAlike, textOf } from './differences.ts';
import type { PicturePair } from './pictures.ts';
import type { Diff } from './result.ts';
import type { Drawing, Side, Subject } from './side.ts';

/** A component on one side. */
export interface Stand {
  side: Side;
  subject: Subject;
}

export interface Compared {
  changed: ChangedSnapshot[];
  calls: Diff['calls'];
  /** The cases that only the working tree can have. */
  newStates: { title: string; text: string }[];
  /** The cases that are worth a picture. */
  pictures: PicturePair[];
  /** Set where no case could be compared. */
  problem?: string;
}

const inputsOf = (entry: Case): string => identityOf(entry) + String(entry.isInteraction);

/** A case may import what has moved, which says nothing about the component. */
const importsWhatIsGone = ({ job }: Side, { suite }: Drawing, entry: Case): boolean =>
  modulesOf(withAnswers(suite.component, entry)).some(
    (from) => from.startsWith('./') && !fs.existsSync(path.join(job.root, from)),
  );

/** The application's page has an element, such as a portal's, that the base's cases knew nothing of. */
function lacksPageElement({ job }: Side, { lackingIds = [] }: Outcome): boolean {
  const pages = ['index.html', 'public/index.html'].map((file) => path.join(job.root, file));
  return lackingIds.some((id) =>
    pages.some((page) => new RegExp(`\\bid=["']?${id}["' >]`).test(readText(page) ?? '')),
  );
}

/**
 * Draws the cases of both sides on both. The base's ask whether old behaviour holds, so that no edit
 * to a case file can hide a change.
 */
export async function compare(base: Stand, head: Stand): Promise<Compared> {
  const { source, suite } = head.subject;
  const result: Compared = { changed: [], calls: [], newStates: [], pictures: [] };
  const [seen, outputs, looks] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const problems: string[] = [];
  const lostSteps: ChangedSnapshot[] = [];
  let compared = 0;
  for (const origin of [base, head]) {
    const { kept } = origin.subject.suite;
    const [old, now] = [base, head].map(({ side, subject }) => side.drawing(subject, kept)) as [
      Drawing,
      Drawing,
    ];
    for (const [at, fitted] of now.cases.entries()) {
      let entry = fitted;
      if (!isNew(seen, inputsOf(entry))) continue;
      const oldEntry = old.cases[at]!;
      if (importsWhatIsGone(head.side, now, entry)) {
        problems.push('its cases import files that have moved');
        continue;
      }
      const drawBoth = (): Promise<[Outcome, Outcome]> =>
        Promise.all([old.draw(oldEntry), now.draw(entry)]);
      let [before, after] = await drawBoth();
      if (!isAlike(before, after) && (base.side.hasOwnPast || head.side.hasOwnPast)) {
        await Promise.all([base.side.restart(), head.side.restart()]);
        [before, after] = await drawBoth();
      }
      const own = origin === base ? before : after;
      if (own.error !== undefined) {
        problems.push(`${origin === base ? 'at the base, ' : ''}${own.error}`);
        continue;
      }
      if (origin === base && isLostTarget(after.error)) {
        const page = await old.draw({ ...oldEntry, steps: undefined, isInteraction: undefined });
        const known = `${textOf(page)}\n${textOf(before)}`;
        const plain = { ...entry, isInteraction: undefined };
        entry = { ...entry, steps: (await withRenamedTargets(plain, known, now.render)).steps };
        if (entry.steps !== fitted.steps) [before, after] = await drawBoth();
      }
      if (origin === base && lacksPageElement(head.side, after)) {
        problems.push(after.error!);
        continue;
      }
      const picture = { source, suite: now.suite, entry };
      const isFresh = isNew(outputs, textOf(after));
      const isOnlyHere =
        origin === head &&
        (before.error !== undefined || keyOf(oldEntry.props) !== keyOf(entry.props));
      if (isOnlyHere) {
        now.noteReached(after);
        if (!isFresh || textOf(before) === textOf(after)) continue;
        result.newStates.push({ title: entry.title, text: textOf(after) });
        result.pictures.push({ after: picture });
        continue;
      }
      if (!isAlike(before, after)) {
        const again = await drawBoth();
        if (textOf(again[0]) !== textOf(before) || textOf(again[1]) !== textOf(after)) {
          problems.push('its output differs from one render to the next');
          continue;
        }
        const edits = editsOf([before, after], again, entry);
        const lines = { earlier: before.lines, later: after.lines };
        const names = { test: source, file: source, name: entry.title };
        if (edits.length > 0)
          (isLostTarget(after.error) ? lostSteps : result.changed).push({
            ...names,
            component: suite.component.name,
            ...lines,
            edits,
          });
        result.calls.push(...callsBetween([before, after], again));
      }
      old.noteReached(before);
      now.noteReached(after);
      compared += 1;
      const changesPage = !entry.isInteraction || /^\s*[+-] /m.test(textOf(after));
      if (after.error === undefined && changesPage && isNew(looks, textOf(before) + textOf(after)))
        result.pictures.push({
          before: { source: base.subject.source, suite: old.suite, entry: oldEntry },
          after: picture,
        });
    }
  }
  // Most often a change that is told already took the control away.
  if (result.changed.length === 0) result.changed = lostSteps;
  return compared > 0
    ? result
    : { ...result, problem: briefly(problems[0] ?? 'no case fits both sides') };
}

/** A new component has nothing to be compared with, but its lines count as reached. */
export async function drawNew({ side, subject }: Stand): Promise<Compared> {
  const { suite, cases, draw, noteReached } = side.drawing(subject, subject.suite.kept);
  const result: Compared = { changed: [], calls: [], newStates: [], pictures: [] };
  const outputs = new Set<string>();
  let error = 'it has no case';
  side.hasOwnPast = true;
  for (const entry of cases) {
    const outcome = await draw(entry);
    error = outcome.error ?? error;
    if (outcome.error !== undefined) continue;
    noteReached(outcome);
    if (!isNew(outputs, textOf(outcome))) continue;
    result.newStates.push({ title: entry.title, text: textOf(outcome) });
    if (!entry.isInteraction)
      result.pictures.push({ after: { source: subject.source, suite, entry } });
  }
  return outputs.size > 0 ? result : { ...result, problem: briefly(error) };
}
