import fs from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'vite';
import { printMember, quote } from '../../emit/module-text.ts';
import { printStandIns } from '../../emit/print-data.ts';
import { printKey } from '../../emit/print-value.ts';
import type { ReplacedModule } from '../../model/data.ts';

const REAL = '?snappify-real';

/** The exports of a real module are fixed, so these get a stand-in that lets cases answer their functions. */
export function replaceableModules(root: string, modules: ReplacedModule[]): Plugin {
  const byFile = new Map(
    modules.map((module) => [path.join(root, module.from).replaceAll(path.sep, '/'), module]),
  );
  return {
    name: 'snappify:replaceable',
    enforce: 'pre',
    load(id) {
      const { names, standIns } = byFile.get(id) ?? {};
      if (!names) return null;
      const real = quote(id + REAL);
      const own = standIns
        ? printStandIns(standIns, '() => {}')
        : names.map((name) => [name, `real${printMember(name)}`] as const);
      const keepsDefault =
        !standIns &&
        !names.includes('default') &&
        /\bexport default\b/.test(fs.readFileSync(id, 'utf8'));
      return [
        ...(standIns ? [] : [`import * as real from ${real};`, `export * from ${real};`]),
        ...(keepsDefault ? [`export { default } from ${real};`] : []),
        ...own.map(([name, text], at) => `let $${at} = ${text}; export { $${at} as ${name} };`),
        `export const __snappifyReplacers = { ${own.map(([name], at) => `${printKey(name)}: (next) => { $${at} = next; }`).join(', ')} };`,
      ].join('\n');
    },
  };
}
