import { textIn, type Change } from './change.ts';
import { addToConfig, editJson, printEntries, type Data, type Entries } from './edit-config.ts';

function merged(present: Data | undefined, added: Data): Data {
  if (Array.isArray(present) && Array.isArray(added)) return [...present, ...added];
  if (typeof present !== 'object' || typeof added !== 'object') return added;
  const entries = Object.entries(added).map(([key, data]) => [
    key,
    merged((present as Entries)[key], data),
  ]);
  return { ...(present as Entries), ...Object.fromEntries(entries) } as Entries;
}

/** Adds entries to a config file that exists, or else tells the user what to add. */
export function configChange(root: string, file: string, entries: Entries): Change {
  if (file.endsWith('.json')) {
    const edit = (text: string | undefined): string =>
      editJson<Entries>(text, (json) => Object.assign(json, merged(json, entries)));
    return { kind: 'write', file, edit };
  }
  return addToConfig(textIn(root, file)!, entries) === undefined
    ? { kind: 'manual', file, text: printEntries(entries).join(',\n') }
    : { kind: 'write', file, edit: (text) => addToConfig(text!, entries)! };
}

/** Jest's config may be a key of package.json. */
export const jestConfigChange = (root: string, file: string, entries: Entries): Change =>
  configChange(root, file, file.endsWith('package.json') ? { jest: entries } : entries);

/** The body of a new config file, with one entry on each line. */
export const printConfig = (entries: Entries): string =>
  `{\n${printEntries(entries)
    .map((entry) => `  ${entry},\n`)
    .join('')}}`;
