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

const textOf = (part: unknown): string => {
  const { type, value, name } = part as Syntax;
  return (type === 'StringLiteral' ? value : type === 'Identifier' ? name : '') as string;
};

/** A part of the config, and the string that takes its place. With none, it goes. */
type Replacement = [part: Syntax, text?: string];

/** Tells whether the config has changed. */
function editConfig({ root, configFile }: Job, edit: (property: Syntax) => Replacement[]): boolean {
  const file = configFile && path.join(root, configFile);
  const text = file && readText(file);
  if (!text) return false;
  const { program } = parse(text, {
    sourceType: 'module',
    plugins: file.endsWith('.ts') ? ['typescript'] : ['typescript', 'jsx'],
  });
  const replacements = [...propertiesIn(program)]
    .flatMap(edit)
    .sort(([a], [b]) => a.start - b.start);
  const edited = replacements.reduceRight((all, [{ start, end }, next]) => {
    if (next === undefined)
      return all.slice(0, start).trimEnd() + all.slice(end).replace(/^\s*,/, '');
    const quoted = JSON.stringify(next);
    const isSingle = all[start] === "'" && !/['\\]/.test(quoted);
    return all.slice(0, start) + (isSingle ? `'${next}'` : quoted) + all.slice(end);
  }, text);
  if (edited !== text) writeFile(root, file, edited);
  return edited !== text;
}

const sourceIn = (key: unknown): string => textOf(key).replace(/#[^#]*$/, '');

/** Takes the components of some sources off the config's `skip`. Tells whether there were any. */
export const unskip = (job: Job, isWanted: (source: string) => boolean): boolean =>
  editConfig(job, (property) =>
    textOf(property.key).includes('#') &&
    OWN_REASON.test(textOf(property.value)) &&
    isWanted(sourceIn(property.key))
      ? [[property]]
      : [],
  );

/** Replaces entries of `include`, and keys that name a component by its file. An entry with no heir goes. */
export const renameInConfig = (job: Job, heirs: Map<string, string | undefined>): boolean =>
  editConfig(job, ({ key, value }): Replacement[] => {
    if (textOf(key) !== 'include')
      return textOf(key).includes('#') && heirs.get(textOf(key))
        ? [[key as Syntax, heirs.get(textOf(key))]]
        : [];
    const { elements = [value] } = value as { elements?: unknown[] };
    return elements
      .filter((entry) => entry && heirs.has(textOf(entry)))
      .map((entry) => [entry as Syntax, heirs.get(textOf(entry))]);
  });
