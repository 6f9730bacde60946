import type { Collected, CollectedSuite } from '../../generate/collect.ts';
import type { KeptCases } from '../../model/case.ts';
import { digest } from '../../store/digest.ts';
import type { Mark } from '../messages.ts';
import { isLineOf } from '../tune-suite.ts';

export interface Condition {
  /** Stored, so how it is made cannot change. Formatting and moving leave it as it is. */
  key: string;
  /** Of its mark. */
  id: number;
  line: number;
  text: string;
}

/** A mark holds only the start of its text, and layout decides where that ends. */
const KEY_LENGTH = 36;

export const conditionsOf = (
  suite: CollectedSuite,
  collected: Collected,
  marks: Mark[],
): Condition[] =>
  marks.flatMap(({ kind, line, text = '' }, id) => {
    if (kind !== 'condition' || !isLineOf(suite, collected, line)) return [];
    const key = digest(text.replace(/[\s(),;'"`]/g, '').slice(0, KEY_LENGTH), 6);
    return [{ key, id, line, text }];
  });

/** Those that came since its cases were last looked at. Cases from before they were noted have none. */
export function newConditionsOf(
  suite: CollectedSuite,
  collected: Collected,
  marks: Mark[],
): Condition[] {
  if (!suite.kept.tuning?.conditions) return [];
  const known = Object.values(collected.caseFile).flatMap(({ tuning }) => tuning?.conditions ?? []);
  return conditionsOf(suite, collected, marks).filter(({ key }) => !known.includes(key));
}

export const withConditions = (kept: KeptCases, keys: string[]): KeptCases => ({
  ...kept,
  tuning: { ...kept.tuning!, conditions: [...new Set(keys)].sort() },
});
