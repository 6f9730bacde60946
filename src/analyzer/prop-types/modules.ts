import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Docgen from 'react-docgen';
import type { babelTypes as t, FileState, NodePath } from 'react-docgen';
import { firstLineOf } from '../../model/errors.ts';
import { locateModule, type Aliases } from './locate-module.ts';

/** The files that one reading of propTypes reaches. */
export interface Modules {
  /** The module that a file imports as `source`, if it can be found and parsed. */
  load(source: string, from: NodePath): FileState | undefined;
  /** The definition behind an import, through any re-exports. */
  findExport(declaration: NodePath<t.ImportDeclaration>, name: string): NodePath | undefined;
  /** Every file that was read, as an absolute path. */
  files: Set<string>;
  notices: Set<string>;
}

// react-docgen brings all of Babel, which a project without propTypes never needs.
const docgen = (): typeof Docgen => createRequire(import.meta.url)('react-docgen') as typeof Docgen;

/** The files used last, since many components import the same few. */
const parsed = new Map<string, FileState>();
const PARSED_LIMIT = 200;

export const fileOf = ({ hub }: NodePath): string => hub.file.opts.filename!;

/** Parses with no regard to the project's Babel config, as loading that would run its code. */
export function parseModule(filename: string, text: string): FileState {
  let module = parsed.get(filename);
  if (module?.code !== text) {
    const types = /\.[cm]?tsx?$/.test(filename) ? 'typescript' : 'flow';
    const jsx = /\.[cm]?ts$/.test(filename) ? [] : (['jsx'] as const);
    docgen().parse(text, {
      babelOptions: {
        filename,
        babelrc: false,
        configFile: false,
        browserslistConfigFile: false,
        highlightCode: false,
        parserOpts: { plugins: [types, ...jsx, 'decorators-legacy', 'exportDefaultFrom'] },
      },
      handlers: [],
      resolver: (file) => {
        module = file;
        return [file.path as never];
      },
    });
  }
  parsed.delete(filename);
  parsed.set(filename, module!);
  if (parsed.size > PARSED_LIMIT) parsed.delete(parsed.keys().next().value!);
  return module!;
}

export function openModules(aliases: Aliases): Modules {
  const files = new Set<string>();
  const notices = new Set<string>();
  const parseCache = new Map<string, FileState>();

  function read(file: string): string {
    files.add(file);
    const bytes = fs.readFileSync(file);
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    return new TextDecoder(encoding).decode(bytes);
  }

  function open(source: string, folder: string): string | undefined {
    try {
      const file = locateModule(source, folder, aliases, read);
      if (file === undefined || parseCache.has(file)) return file;
      const text = file.endsWith('.json') ? `module.exports = ${read(file)}` : read(file);
      parseCache.set(file, parseModule(file, text));
      return file;
    } catch (error) {
      notices.add(`"${source}" could not be read: ${firstLineOf(error)}`);
      return undefined;
    }
  }

  const lookUp = (source: string, folder: string): string => {
    const file = open(source, folder);
    // The code by which react-docgen knows to go on without the module.
    if (file === undefined) throw Object.assign(new Error(source), { code: 'MODULE_NOT_FOUND' });
    return file;
  };
  const importer = docgen().makeFsImporter(lookUp, { parseCache, resolveCache: new Map() });

  return {
    load: (source, from) => parseCache.get(open(source, path.dirname(fileOf(from))) ?? ''),
    findExport: (declaration, name) =>
      importer(declaration, name, declaration.hub.file) ?? undefined,
    files,
    notices,
  };
}
