import fs from 'node:fs';
import path from 'node:path';
import { indent } from '../model/support/text.ts';
import { declaredRange, packageFolder } from './installed.ts';
import { readManifest } from './manifest.ts';
import { runCommand } from './run-command.ts';
import { projectFolders } from './workspace.ts';

interface Fixer {
  name: string;
  package: string;
  bin: string;
  /** The start of the names of its config files. */
  configs: RegExp;
  args: string[];
  takesJson?: true;
  /** What it prints when it cannot start, whatever the files. */
  cannotStart?: RegExp;
}

/** In the order in which they run. */
const FIXERS: Fixer[] = [
  { name: 'Oxlint', package: 'oxlint', bin: 'oxlint', configs: /^\.?oxlint/, args: ['--fix'] },
  {
    name: 'ESLint',
    package: 'eslint',
    bin: 'eslint',
    configs: /^(eslint\.config\.|\.eslintrc)/,
    args: ['--fix', '--quiet'],
    cannotStart: /^Oops! Something went wrong/m,
  },
  {
    name: 'Biome',
    package: '@biomejs/biome',
    bin: 'biome',
    configs: /^biome\.json/,
    args: ['check', '--write', '--no-errors-on-unmatched'],
    takesJson: true,
  },
  {
    name: 'Prettier',
    package: 'prettier',
    bin: 'prettier',
    configs: /^/,
    args: ['--write', '--log-level=warn'],
    takesJson: true,
  },
];

/** Windows takes 32,767 characters in one command line. */
const FILES_A_COMMAND = 150;
const MAX_LINES = 15;

const isInUse = (root: string, { package: name, configs }: Fixer): boolean =>
  declaredRange(root, name) !== undefined &&
  packageFolder(root, name) !== undefined &&
  projectFolders(root).some((folder) => fs.readdirSync(folder).some((file) => configs.test(file)));

function firstLinesOf(output: string): string {
  const lines = output.split('\n').filter((line) => line.trim() !== '');
  const rest = lines.length > MAX_LINES ? [`and ${lines.length - MAX_LINES} more lines`] : [];
  return [...lines.slice(0, MAX_LINES), ...rest].join('\n');
}

/** Has the project's linters and formatters mend these files. Gives a notice for what each still refuses. */
export async function runFixers(root: string, files: string[]): Promise<string[]> {
  const notices: string[] = [];
  for (const fixer of FIXERS.filter((each) => isInUse(root, each))) {
    const folder = packageFolder(root, fixer.package)!;
    const { bin } = readManifest(folder);
    const script = path.join(folder, (typeof bin === 'object' ? bin[fixer.bin] : bin) ?? '');
    const taken = files
      .filter((file) => fixer.takesJson ?? !file.endsWith('.json'))
      .map((file) => `./${file}`);
    let refused = '';
    for (let start = 0; start < taken.length; start += FILES_A_COMMAND) {
      let output = '';
      const args = [script, ...fixer.args, ...taken.slice(start, start + FILES_A_COMMAND)];
      const command = { command: process.execPath, args, cwd: root, env: {} };
      const { passed } = await runCommand(command, { output: (text) => (output += text) });
      if (!passed) refused += output;
    }
    if (!refused) continue;
    const told = fixer.cannotStart?.test(refused)
      ? 'could not start, so it has not seen the written files. Mend its setup, and run "npx --no-install snappify --fix"'
      : 'refuses written files even after its fixes. Turn those rules off for the tests in its config';
    const lines = firstLinesOf(refused.replaceAll(`${root}/`, ''));
    notices.push(`${fixer.name} ${told}:\n${indent(lines)}`);
  }
  return notices;
}
