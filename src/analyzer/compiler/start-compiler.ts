import os from 'node:os';
import { API } from 'typescript/sync';

/**
 * Nearly all that the compiler allocates stays in use, so it is told to collect garbage less often,
 * up to half of the memory. It takes its settings from this process's environment.
 */
export function startCompiler(cwd: string): API {
  const memory = Math.min(os.totalmem(), process.constrainedMemory() || Infinity);
  const settings = Object.entries({ GOGC: '300', GOMEMLIMIT: `${Math.floor(memory / 2)}B` }).filter(
    ([name]) => !(name in process.env),
  );
  for (const [name, value] of settings) process.env[name] = value;
  try {
    return new API({ cwd });
  } finally {
    for (const [name] of settings) delete process.env[name];
  }
}
