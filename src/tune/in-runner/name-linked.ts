import path from 'node:path';
import { foldersUpFrom, isBelow } from '../../model/support/paths.ts';
import { node } from '../../runtime/node.ts';
import { testPath, vitestWorker } from '../../runtime/runner.ts';

const named = new Set<string>();

function isLinkedFromOutside(root: string, specifier: string): boolean {
  const { fs } = node!;
  const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';
  const holder = foldersUpFrom(root).find((at) =>
    fs.existsSync(path.join(at, 'node_modules', name)),
  );
  return (
    holder !== undefined &&
    !isBelow(holder, fs.realpathSync(path.join(holder, 'node_modules', name)))
  );
}

/**
 * Vite reads a file outside its root only once some source has named it, as a written test would.
 * In the copies that `diff` makes, every package lies outside.
 */
export async function nameIfLinked(
  root: string,
  specifier: string,
  load: (file: string) => unknown,
): Promise<void> {
  if (!vitestWorker() || /^[./]/.test(specifier) || named.has(specifier)) return;
  named.add(specifier);
  if (!isLinkedFromOutside(root, specifier)) return;
  const file = `${testPath()}.${named.size}.js`;
  node!.fs.writeFileSync(file, `export default () => import(${JSON.stringify(specifier)});\n`);
  try {
    await load(file);
  } finally {
    node!.fs.rmSync(file);
  }
}
