import fs from 'node:fs';
import path from 'node:path';

/** The files of a project on disk, by path, without what is installed or built there. */
export function filesIn(folder, prefix = '') {
  const entries = fs.readdirSync(path.join(folder, prefix), { withFileTypes: true });
  return Object.fromEntries(
    entries.flatMap((entry) => {
      if (/^(node_modules|coverage|storybook-static)$/.test(entry.name)) return [];
      const file = prefix + entry.name;
      return entry.isDirectory()
        ? Object.entries(filesIn(folder, `${file}/`))
        : [[file, fs.readFileSync(path.join(folder, file))]];
    }),
  );
}
