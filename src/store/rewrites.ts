import { meaningOfBody } from './ownership.ts';

export interface Imported {
  specifier: string;
  name: string;
}

/** What an editor does to a file when something that it uses is moved or renamed. */
export interface Rewrites {
  imports: [before: Imported, after: Imported][];
  names: [before: string, after: string][];
}

type Meaning = [bindings: string[], comments: string[], statements: unknown[]];

function bindingOf(text: string): Imported & { local?: string } {
  const [source, name = '', local] = JSON.parse(text) as [string | string[], string?, string?];
  return { specifier: [source].flat()[0]!, name, local };
}

const NAME = /^(?:JSX)?Identifier (\S+)$/;

/** Undefined where two written texts differ in more than their imports and names. */
export function rewritesBetween(earlier: string, later: string): Rewrites | undefined {
  const [before, after] = [earlier, later].map(
    (text) => JSON.parse(meaningOfBody(text) ?? 'null') as Meaning | null,
  );
  if (!before || !after || before[1].join() !== after[1].join()) return undefined;
  const gone = before[0].filter((each) => !after[0].includes(each)).map(bindingOf);
  const come = new Set(after[0].filter((each) => !before[0].includes(each)).map(bindingOf));
  const names: Rewrites['names'] = [];
  const paths: string[] = [];
  const isAlike = (a: unknown, b: unknown, isKey = false): boolean => {
    if (Array.isArray(a) && Array.isArray(b))
      return (
        a.length === b.length &&
        a.every((part, at) => isAlike(part, b[at], at === 1 && a[0] === 'ObjectProperty'))
      );
    if (a === b || typeof a !== 'string' || typeof b !== 'string') return a === b;
    const [old, next] = isKey ? [a, b] : [a, b].map((word) => NAME.exec(word)?.[1]);
    if (old && next) names.push([old, next]);
    else paths.push([a, b].join());
    return true;
  };
  if (gone.length !== come.size || !isAlike(before[2], after[2])) return undefined;
  const imports = gone.flatMap((old): Rewrites['imports'] => {
    const local = names.find(([name]) => name === old.local)?.[1] ?? old.local;
    const next = [...come].find((each) => each.local === local);
    return next && come.delete(next) ? [[old, next]] : [];
  });
  const moves = imports.map((pair) => pair.map(({ specifier }) => specifier).join());
  return come.size === 0 && paths.every((pair) => moves.includes(pair))
    ? { imports, names }
    : undefined;
}
