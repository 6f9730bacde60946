import path from 'node:path';
import { globSync } from 'glob';
import type { Plugin } from 'vite';
import { quote } from '../../emit/module-text.ts';
import { ANSWER_FOR_IMPORT, answeredImportsOf } from '../../model/answered-imports.ts';
import { listCaseFiles, readCaseFile } from '../../store/case-file.ts';
import { readText } from '../../store/read-text.ts';

const IMPORT =
  /\bimport\s+(?!type\b)(?:([\w$]+)\s*,?\s*)?(?:\{([^}]*)\})?\s*from\s*(['"])(.+?)\3;?/g;
const IN_CONFIG =
  /\banswer\.(?:(?:returns|resolves|hook|emits)\(\s*([\w$]+)|standIns\(\s*\{([^}]*))/g;
const WRAP = '__snappifyAnswerable';
const HELPER = `function ${WRAP}(real, name) { return typeof real !== 'function' ? real : new Proxy(real, { apply: (_, self, args) => Reflect.apply(globalThis.${ANSWER_FOR_IMPORT}?.(real, name) ?? real, self, args) }); }`;

const stemOf = (file: string): string =>
  path.posix.parse(file.replace(/\/index(\.\w+)?$/, '')).name;

/** The names of the exports that cases or the config answer. A default export goes by its file's name. */
function answeredNames(root: string): Set<string> {
  const kept = listCaseFiles(root).flatMap((file) => Object.values(readCaseFile(root, file) ?? {}));
  const configs = globSync('snappify.config.*', { cwd: root, absolute: true });
  return new Set([
    ...kept
      .flatMap(answeredImportsOf)
      .map(({ from, name }) => (name === 'default' ? stemOf(from) : name)),
    ...configs.flatMap((file) =>
      [...(readText(file) ?? '').matchAll(IN_CONFIG)].flatMap(
        ([, one, many]) => one ?? many!.match(/[\w$]+/g) ?? [],
      ),
    ),
  ]);
}

/** The source with a wrapper around each of these imports. No line moves. */
function withWrappedImports(source: string, names: Set<string>): string | undefined {
  let count = 0;
  const code = source.replace(
    IMPORT,
    (whole, first?: string, list?: string, _quote?: string, from?: string) => {
      const wrappers: string[] = [];
      const renamed = (local: string, name: string): string => {
        wrappers.push(` const ${local} = ${WRAP}(${WRAP}${++count}, ${quote(name)});`);
        return WRAP + count;
      };
      const isFirstWanted = first !== undefined && (names.has(first) || names.has(stemOf(from!)));
      const head = isFirstWanted ? renamed(first, first) : first;
      const parts = list?.split(',').map((part) => {
        const [, before, name, local = name, after] =
          /^(\s*)([\w$]+)(?:\s+as\s+([\w$]+))?(\s*)$/.exec(part) ?? [];
        return name && names.has(name)
          ? `${before}${name} as ${renamed(local!, name)}${after}`
          : part;
      });
      if (wrappers.length === 0) return whole;
      const clause = [head, parts && `{${parts.join(',')}}`].filter(Boolean).join(', ');
      return `import ${clause} from ${quote(from!)};${wrappers.join('')}`;
    },
  );
  return count > 0 ? `${code}\n${HELPER}\n` : undefined;
}

/** A browser's imports are fixed, so this lets `answer.returns` and its like act there too. */
export function answerableImports(root: string): Plugin {
  const names = answeredNames(root);
  return {
    name: 'snappify:answerable-imports',
    enforce: 'pre',
    transform(source, id) {
      const isOwnScript = /\.[jt]sx?$/.test(id) && !id.includes('/node_modules/');
      // The files that give the answers must name the real functions.
      const isWanted = isOwnScript && names.size > 0 && !/from\s*['"]snappify['"]/.test(source);
      const code = isWanted ? withWrappedImports(source, names) : undefined;
      return code === undefined ? null : { code, map: null };
    },
  };
}
