// Copies TypeScript's client and Prettier into dist. As dependencies they could be replaced by a
// project's overrides, or be hoisted and taken for the project's own by its scripts and by Jest.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const dist = fileURLToPath(new URL('../dist', import.meta.url));
const NOTICES = /^(package\.json|LICENSE|NOTICE\.txt|THIRD-PARTY-NOTICES\.md)$/;
const NEEDED = {
  typescript:
    /^(dist\/(api|ast|internal)|enums|lib|vendor)\/.*(\.c?js|package\.json|License\.txt)$/,
  prettier: /^(plugins\/)?(?!standalone)[\w-]+\.mjs$/,
};
const ENTRIES = {
  'typescript/ast': 'typescript/dist/ast/index.js',
  'typescript/sync': 'typescript/dist/api/sync/api.js',
  prettier: 'prettier/index.mjs',
};

const filesIn = (folder) =>
  fs.readdirSync(folder, { recursive: true }).map((file) => file.replaceAll(path.sep, '/'));

for (const [name, needed] of Object.entries(NEEDED)) {
  const folder = path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
  for (const file of filesIn(folder).filter((each) => NOTICES.test(each) || needed.test(each)))
    fs.cpSync(path.join(folder, file), path.join(dist, 'vendor', name, file));
}

for (const name of filesIn(path.join(dist, 'esm')).filter((each) => each.endsWith('.js'))) {
  const file = path.join(dist, 'esm', name);
  const up = '../'.repeat(name.split('/').length);
  const text = fs.readFileSync(file, 'utf8');
  const linked = text.replace(/from ["']([\w/]+)["'];$/gm, (whole, specifier) =>
    Object.hasOwn(ENTRIES, specifier) ? `from '${up}vendor/${ENTRIES[specifier]}';` : whole,
  );
  if (linked !== text) fs.writeFileSync(file, linked);
}
