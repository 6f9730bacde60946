import path from 'node:path';
import { parse } from '@babel/parser';
import type { Job } from '../generate/job.ts';
import { readText } from '../store/read-text.ts';
import { writeFile } from '../store/write-file.ts';

interface Syntax {
  type: string;
  start: number;
  end: number;
  [key: string]: unknown;
}

/** How the reasons that `init` gives begin. A reason of the user's own stays. */
const OWN_REASON = /^Its? (throws|hangs|does not load|output differs|test )/;

function* propertiesIn(node: unknown): Generator<Syntax> {
  if (typeof node !== 'object' || node === null) return;
  if ((node as Syntax).type === 'ObjectProperty') yield node as Syntax;
  for (const part of Object.values(node)) yield* propertiesIn(part);
}

/** Takes the components of these sources off the config's `skip`. Tells whether there were any. */
export function unskip({ root, configFile }: Job, sources: string[]): boolean {
  const file = configFile && path.join(root, configFile);
  const text = file && readText(file);
  if (!text) return false;
  const { program } = parse(text, {
    sourceType: 'module',
    plugins: file.endsWith('.ts') ? ['typescript'] : ['typescript', 'jsx'],
  });
  const textOf = (part: unknown): string =>
    (part as Syntax).type === 'StringLiteral' ? ((part as Syntax).value as string) : '';
  const entries = [...propertiesIn(program)].filter(
    ({ key, value }) =>
      sources.includes(textOf(key).replace(/#[^#]*$/, '')) && OWN_REASON.test(textOf(value)),
  );
  const rest = entries.reduceRight(
    (all, { start, end }) => all.slice(0, start).trimEnd() + all.slice(end).replace(/^\s*,/, ''),
    text,
  );
  if (entries.length > 0) writeFile(root, file, rest);
  return entries.length > 0;
}
