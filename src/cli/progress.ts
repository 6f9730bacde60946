import { printable } from './terminal-text.ts';

export interface Progress {
  step(item: string): void;
  end(): void;
}

/** One line that rewrites itself on a terminal, and nothing elsewhere. */
export function startProgress(verb: string, total: number): Progress {
  const { stderr } = process;
  const show = (text: string): void => {
    if (stderr.isTTY)
      stderr.write(`\r\u001b[K${printable(text).slice(0, (stderr.columns || 80) - 1)}`);
  };
  let done = 0;
  return { step: (item) => show(`${verb} ${++done}/${total}  ${item}`), end: () => show('') };
}
