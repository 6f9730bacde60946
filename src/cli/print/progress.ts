import type { Job } from '../../generate/job.ts';
import { printable } from './terminal-text.ts';

/** One line that rewrites itself on a terminal. Elsewhere, only slow work logs its steps. */
export const startProgress: Job['startProgress'] = (verb, total, { isSlow } = {}) => {
  const { stderr } = process;
  const show = (text: string): void => {
    if (stderr.isTTY)
      stderr.write(`\r\u001b[K${printable(text).slice(0, (stderr.columns || 80) - 1)}`);
  };
  let done = 0;
  return {
    step(item) {
      show(`${verb} ${++done}/${total}  ${item}`);
      if (isSlow && !stderr.isTTY) console.error(printable(`${verb} ${item}`));
    },
    end: () => show(''),
  };
};
