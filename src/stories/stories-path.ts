import path from 'node:path';
import { mainComponentOf, type Component, type FileAnalysis } from '../model/component.ts';

/** A stories file holds one component: `Card.stories.tsx`, then `Card.Header.stories.tsx`. */
export function storiesPathOf(
  { file, components }: FileAnalysis,
  component: Component,
  suffix: string,
): string {
  const { dir, name: stem, ext } = path.posix.parse(file);
  const main = mainComponentOf(stem, components);
  const own = component.name.replace(/[^\p{L}\p{N}_$.]/gu, '');
  const name = component === main ? stem : own.startsWith(`${stem}.`) ? own : `${stem}.${own}`;
  return path.posix.join(dir, `${name}${suffix}${ext.startsWith('.ts') ? '.tsx' : '.jsx'}`);
}
