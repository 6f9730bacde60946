import { answerOf } from '../../../model/data.ts';
import { callOf } from '../../../model/value.ts';
import { standInFor } from '../../../runtime/seams/loading/variable-values.ts';
import type { Asked } from '../../learn/draft.ts';

const VARIABLE = /\b[A-Z][A-Z\d]*(?:_[A-Z\d]+)+\b/g;
const MAX_VARIABLES = 3;

/** The environment variables that an error may be asking for, by the names in its message. */
export function variablesNamedIn(errorStack: string): Asked[] {
  const [message = ''] = errorStack.split(/^\s+at /m);
  return [...new Set(message.match(VARIABLE))].slice(0, MAX_VARIABLES).map((name) => ({
    seam: 'variable',
    word: name.toLowerCase().split('_').slice(-2).join(' '),
    answer: callOf(answerOf('variable'), name),
    only: standInFor(name),
    isState: true,
    isUnmet: true,
  }));
}
