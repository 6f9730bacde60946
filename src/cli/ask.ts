import readline from 'node:readline/promises';

/** The answer in lower case. Undefined where the input ends first. Ctrl+C gives "quit". */
export async function ask(question: string): Promise<string | undefined> {
  const terminal = readline.createInterface({ input: process.stdin, output: process.stderr });
  const ended = new Promise<undefined>((resolve) => terminal.once('close', resolve));
  const answer = await Promise.race([terminal.question(question).catch(() => 'quit'), ended]);
  terminal.close();
  return answer?.trim().toLowerCase();
}

export const isYes = (answer = ''): boolean => /^y(es)?$/.test(answer);
