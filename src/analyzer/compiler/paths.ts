import path from 'node:path';

export const isLibraryFile = (file: string): boolean =>
  file.includes('/node_modules/') || file.startsWith('bundled:');

/** The compiler spells every path with forward slashes. */
export const compilerPath = (file: string): string => file.split(path.sep).join('/');

/** The name of the package that holds `file`, or that an import specifier points into. */
export function packageOf(fileOrSpecifier: string): string {
  const [first = '', second] = fileOrSpecifier.split('/node_modules/').at(-1)!.split('/');
  return first.startsWith('@') ? `${first}/${second}` : first;
}
