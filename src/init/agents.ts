import fs from 'node:fs';
import path from 'node:path';
import { findUp, foldersUpFrom, isBelow, isFile, relativeTo } from '../model/support/paths.ts';
import { projectFolders } from '../project/workspace.ts';
import { readText } from '../store/read-text.ts';
import { realPathOf } from '../store/resolve-inside.ts';
import { holds } from '../store/root.ts';
import type { Change } from './change.ts';

const AGENTS = 'AGENTS.md';
const SKILL = 'snappify/SKILL.md';

export interface AgentsOffer {
  changes: Change[];
  /** What to tell the user beside the plan. */
  note?: string;
}

/** The nearest one in the repository, which is the one that an agent reads. */
function findAgentsFile(root: string): string | undefined {
  const folders = foldersUpFrom(root);
  const top = folders.find((folder) => holds(folder, '.git')) ?? projectFolders(root).at(-1)!;
  return folders
    .slice(0, folders.indexOf(top) + 1)
    .map((folder) => path.join(folder, AGENTS))
    .find((file) => fs.lstatSync(file, { throwIfNoEntry: false }));
}

function pointerFrom(folder: string, root: string): string {
  const inModules = path.join('node_modules', SKILL);
  const skill = relativeTo(folder, findUp(root, inModules) ?? path.join(root, inModules));
  return `Before you edit a React component, read \`${skill}\`.`;
}

/** Writing the text back must give the same bytes, and stay in the file's folder. */
const isSafeToEdit = (file: string): boolean =>
  isFile(file) &&
  isBelow(realPathOf(path.dirname(file)), realPathOf(file)) &&
  fs.readFileSync(file).equals(Buffer.from(readText(file)!));

function withParagraph(text: string, paragraph: string): string {
  const end = text.includes('\r\n') ? '\r\n' : '\n';
  const gap = text === '' || text.endsWith(end + end) ? '' : text.endsWith('\n') ? end : end + end;
  return text + gap + paragraph + end;
}

/** Points coding agents to the skill file. Unless `isWanted` says, only a file that is there gets the line. */
export function offerToAgents(root: string, isWanted: boolean | undefined): AgentsOffer {
  if (isWanted === false) return { changes: [] };
  const found = findAgentsFile(root);
  if (!found && !isWanted)
    return {
      changes: [],
      note: `For coding agents, --agents creates an ${AGENTS} that points to Snappify's skill file.`,
    };
  const target = found ?? path.join(root, AGENTS);
  if (isFile(target) && readText(target)!.includes(SKILL)) return { changes: [] };
  const [file, pointer] = [relativeTo(root, target), pointerFrom(path.dirname(target), root)];
  if (found && !isSafeToEdit(found))
    return {
      changes: [],
      note: `${file} is not plain UTF-8 or is a link to another folder, so it stays as it is. For coding agents, add to it:\n  ${pointer}`,
    };
  return {
    changes: [{ kind: 'write', file, edit: (text = '') => withParagraph(text, pointer) }],
    note: isWanted ? undefined : `To leave ${file} as it is, pass --no-agents.`,
  };
}
