import path from 'node:path';
import fs from 'node:fs';
import { identityOf } from '../fixtures/cases/case-of.ts';
import { withAnswers } from '../fixtures/cases/with-answers.ts';
import { withLearned } from '../fixtures/cases/with-learned.ts';
import { type Case, modulesOf } from '../model/case.ts';
import { isNew } from '../model/support/is-new.ts';
import { keyOf } from '../model/value.ts';
import type { ChangedSnapshot } from '../review/changed-snapshots.ts';
import { editsBetween, wholeEdit } from '../review/edits.ts';
import type { Outcome } from '../tune/messages.ts';
import { briefly } from '../tune/print-example.ts';
import { RunnerProcess } from '../tune/probe/runner-process.ts';
import { Side, type Subject } from './side.ts';

/** A component on one side, and the runner that draws it there. */
export interface Stand {
  side: Side;
  runner: RunnerProcess;
  subject: Subject;
}

export interface Compared {
  changed: ChangedSnapshot[];
  /** The titles of the cases that only one side can have. */
  newStates: string[];
  /** Set where no case could be compared. */
  problem?: string;
}

const textOf = ({ error, lines }: Outcome): string => error ?? lines!.join('\n');

const inputsOf = (entry: Case): string => identityOf(entry) + String(entry.isInteraction);

/**
 * Draws the cases of both sides on both. The base's ask whether old behaviour holds, so that no edit
 * to a case file can hide a change.
 */
export async function compare(base: Stand, head: Stand): Promise<Compared> {
  const { source, suite } = head.subject;
  const result: Compared = { changed: [], newStates: [] };
  const [seen, outputs] = [new Set<string>(), new Set<string>()];
  const problems: string[] = [];
  let compared = 0;
  for (const origin of [base, head]) {
    const { kept } = origin.subject.suite;
    const [old, now] = [base, head].map(({ side, runner, subject }) =>
      side.drawing(runner, subject, kept),
    ) as [Drawing, Drawing];
    for (const [at, entry] of now.cases.entries()) {
      if (!isNew(seen, inputsOf(entry))) continue;
      const drawBoth = (): Promise<[Outcome, Outcome]> =>
        Promise.all([old.draw(old.cases[at]!), now.draw(entry)]);
      const [before, after] = await drawBoth();
      const own = origin === base ? before : after;
      // A case may import what has moved, which says nothing about the component.
      const isElsewhere = modulesOf(withAnswers(withLearned(suite.component, kept), entry)).some(
        (from) => from.startsWith('./') && !fs.existsSync(path.join(head.side.job.root, from)),
      );
      if (own.error !== undefined || isElsewhere) {
        problems.push(own.error ?? 'its cases import files that have moved');
        continue;
      }
      const isOnlyHere =
        origin === head &&
        (before.error !== undefined || keyOf(old.cases[at]!.props) !== keyOf(entry.props));
      const isFresh = isNew(outputs, textOf(after));
      if (isOnlyHere) {
        if (isFresh && textOf(before) !== textOf(after)) result.newStates.push(entry.title);
        continue;
      }
      if (textOf(before) !== textOf(after)) {
        const again = await drawBoth();
        if (textOf(again[0]) !== textOf(before) || textOf(again[1]) !== textOf(after)) {
          problems.push('its output differs from one render to the next');
          continue;
        }
        const edits =
          after.error === undefined
            ? editsBetween(before.lines!, after.lines!, { isInteraction: entry.isInteraction })
            : [wholeEdit('error', 'the render', [], [briefly(after.error)], briefly(after.error))];
        result.changed.push({
          test: source,
          file: source,
          name: entry.title,
          component: suite.component.name,
          earlier: before.lines,
          later: after.lines,
          edits,
        });
      }
      compared += 1;
    }
  }
  return compared > 0
    ? result
    : { ...result, problem: briefly(problems[0] ?? 'no case fits both sides') };
}

type Drawing = ReturnType<Side['drawing']>;
