import { refuseUndecodable } from '../../model/support/encoding.ts';

/**
 * The compiler reads such a file without a word. That is let pass until it garbles an answer, which
 * is given as JSON, with the files that it rests on, its own first.
 */
export function refuseGarbled(root: string, answer: string, files: string[]): void {
  const suspects = /\uFFFD|\\ud[c-f]/.test(answer)
    ? files
    : files.slice(0, answer.includes('"error":{') ? 1 : 0);
  for (const file of suspects) refuseUndecodable(root, file);
}
