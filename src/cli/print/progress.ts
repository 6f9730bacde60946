import type { Job } from '../../generate/job.ts';
import { printable } from './terminal-text.ts';

/** Not from the first steps, which hold the time that a start takes. */
function timeLeft(elapsed: number, done: number, total: number): string {
  if (done < 4 || elapsed < 2000) return '';
  const seconds = Math.ceil(((elapsed / done) * (total - done)) / 1000);
  return `, about ${seconds < 90 ? `${seconds} s` : `${Math.round(seconds / 60)} min`} left`;
}

/** One line that rewrites itself on a terminal. Elsewhere, only slow work logs its steps. */
export const startProgress: Job['startProgress'] = (verb, total, { isSlow } = {}) => {
  const { stderr } = process;
  const show = (text: string): void => {
    if (stderr.isTTY)
      stderr.write(`\r\u001b[K${printable(text).slice(0, (stderr.columns || 80) - 1)}`);
  };
  const start = performance.now();
  let done = 0;
  return {
    step(item) {
      const left = timeLeft(performance.now() - start, done++, total);
      show(`${verb} ${done}/${total}${left}  ${item}`);
      if (isSlow && !stderr.isTTY)
        console.error(printable(`${verb} ${item}  (${done}/${total}${left})`));
    },
    end: () => show(''),
  };
};
