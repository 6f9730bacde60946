import type { Case } from '../../model/case.ts';
import type { Outcome } from '../messages.ts';
import { gistOf } from '../search/findings.ts';

/** Something wrong with one render. */
export interface Fault {
  kind: 'crash' | 'warning' | 'output';
  message: string;
  /** Equal for faults with one cause. */
  gist: string;
}

const STRAY = /(?<![A-Za-z])(NaN|undefined)|\[object Object\]/g;
/** Warnings that the generated props cause: repeated ids, and text or a `<span>` out of place. */
const CALLERS =
  /two children with the same key|(text nodes|<span>|#text) cannot (be|appear as) a child/i;

/** `sourceText` tells the words that the component means to print. */
export function faultsIn({ props }: Case, outcome: Outcome, sourceText: string): Fault[] {
  const { error, warnings, traits } = outcome;
  if (error !== undefined) return [{ kind: 'crash', message: error, gist: gistOf(error) }];
  const given = JSON.stringify(props).replaceAll('"kind":"undefined"', '');
  const strays = traits.flatMap((trait) => {
    const text = trait.replace(/^text |^[^=]*=/, '').trim();
    return (trait.match(STRAY) ?? [])
      .filter((word) => !given.includes(word) && (text === word || !sourceText.includes(text)))
      .map((word): Fault => ({ kind: 'output', message: `${word}, in ${trait}`, gist: word }));
  });
  return [
    ...warnings
      .filter((message) => !CALLERS.test(message))
      .map((message): Fault => ({ kind: 'warning', message, gist: gistOf(message) })),
    ...strays,
  ];
}
