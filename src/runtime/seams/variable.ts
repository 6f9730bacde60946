import type { Install } from '../data/answer.ts';

/** The environment variables that the running case gives. The machine's own never change. */
export const givenVariables = { values: new Map<string, string>() };

export const answerVariable =
  (name: string): Install =>
  (patches, value) =>
    patches.set(givenVariables, 'values', new Map(givenVariables.values).set(name, String(value)));
