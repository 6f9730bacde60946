import path from 'node:path';
import type { AnswerInputs } from '../../model/requests.ts';
import { isBelow } from '../../model/support/paths.ts';
import { nameWord } from '../../model/support/search-words.ts';
import { textOf, type Disk } from './disk.ts';

export type Stamps = [file: string, stamp: string][];

/** The state of a program's files when it was read. Many cached answers share one. */
export interface ProgramState {
  setup: string;
  listed: string[];
  /** What every answer depends on. */
  shared: Stamps;
  sources: Stamps;
}

/** How the project differs from a stored state. */
export interface Changes {
  /** The sources that changed, or whose imports may now lead elsewhere, by index. */
  indexes: number[];
  /** The name and text of the changed and the added files. */
  texts: string[];
  added: string[];
}

/** A declaration of globals, or an import that is there to bring some. */
const BRINGS_GLOBALS =
  /\bdeclare\s+(global|module)\b|\/\/\/\s*<reference|\bimport\s*((type\s*)?\{\s*\}\s*from\s*)?["'][^."']+["']/;

/** Whether a file can change types without being imported. */
function affectsAll(file: string, text: string): boolean {
  if (file.endsWith('.json') || text.trim() === '') return false;
  return BRINGS_GLOBALS.test(text) || !/\b(import|export|exports)\b/.test(text);
}

export const stampsAsRead = (disk: Disk, files: string[]): Stamps =>
  files.map((file) => [file, disk.stampAsRead(file)]);

export const areCurrent = (disk: Disk, stamps: Stamps): boolean =>
  stamps.every(([file, stamp]) => disk.stampOf(file) === stamp);

export function programStateOf(
  disk: Disk,
  { sources, shared }: AnswerInputs['program'],
): ProgramState {
  const { setup, sources: listed } = disk.listing();
  const global = sources.filter((file) => affectsAll(file, textOf(file)));
  return {
    setup,
    listed,
    shared: stampsAsRead(disk, [...shared, ...global]),
    sources: stampsAsRead(disk, sources),
  };
}

/** Whether an import or an alias in `file` could lead to one of the `added` files. */
export function mayLeadTo(added: string[], file: string): boolean {
  if (added.length === 0) return false;
  const isConfig = file.endsWith('.json');
  const whole = textOf(file).toLowerCase();
  const text = isConfig ? whole.replace(/"[^"\n]*"\s*:/g, '') : whole;
  // With an alias such as "Icon*.tsx", an import holds only a part of the name.
  if (isConfig && /\w\*/.test(text)) return true;
  return added.some((target) => {
    const { dir, base } = path.parse(target);
    const isIndex = base.startsWith('index.');
    if (isIndex && isBelow(dir, file)) return true;
    const stem = (isIndex ? path.basename(dir) : base.split('.')[0]!).toLowerCase();
    return ['/', '"', "'", '#', '@', '~'].some((before) => text.includes(before + stem));
  });
}

/** Undefined where something changed that every answer depends on. */
export function changesSince(disk: Disk, state: ProgramState): Changes | undefined {
  const { setup, sources } = disk.listing();
  if (state.setup !== setup || !areCurrent(disk, state.shared)) return undefined;
  const known = new Set(state.listed);
  const added = sources
    .filter((file) => !known.has(file))
    .map((file) => path.join(disk.root, file));
  const hasChanged = ([file, stamp]: Stamps[number]): boolean => disk.stampOf(file) !== stamp;
  const changed = [...added, ...state.sources.filter(hasChanged).map(([file]) => file)];
  const texts = changed.map(textOf);
  const isGlobal =
    changed.some((file, at) => /\.d\.[cm]?ts$/.test(file) || affectsAll(file, texts[at]!)) ||
    state.shared.some(([file]) => !file.includes('/node_modules/') && mayLeadTo(added, file));
  if (isGlobal) return undefined;
  const indexes = state.sources.flatMap((source, index) =>
    hasChanged(source) || mayLeadTo(added, source[0]) ? [index] : [],
  );
  return { indexes, texts: texts.map((text, at) => nameWord(changed[at]!) + text), added };
}
