import fs from 'node:fs';
import { expect } from 'vitest';

/** The files of a folder, as a project's `tests/`, where each `.suite.` file is a test file. */
export const suitesIn = (folder: URL) =>
  Object.fromEntries(
    fs
      .readdirSync(folder)
      .map((name) => [
        `tests/${name.replace('.suite.', '.test.')}`,
        fs.readFileSync(new URL(name, folder), 'utf8'),
      ]),
  );

export const vitestConfig = (test = {}) =>
  `export default ${JSON.stringify({
    oxc: { jsx: { runtime: 'automatic' } },
    test: { globals: true, environment: 'jsdom', maxWorkers: 1, testTimeout: 60_000, ...test },
  })};`;

/** The run passed, and React had no complaint about how it was driven. */
export function expectQuietPass({ status, output }: { status: number | null; output: string }) {
  expect(status, output).toBe(0);
  expect(output).not.toMatch(
    /act\(|deprecated|not implemented|async Client Component|unique "key"/i,
  );
}
