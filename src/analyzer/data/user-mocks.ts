import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../../model/support/paths.ts';
import { taggedWithin } from '../../model/value.ts';
import { memoize } from '../compiler/memoize.ts';
import { compilerPath } from '../compiler/paths.ts';
import { lookupsOf, type Scope } from '../compiler/scope.ts';
import type { DataRead } from './data-read.ts';

const SETUP_FILE = /setup[^/]*\.[cm]?[jt]sx?$/i;

const stemOf = (file: string): string =>
  file.replace(/\.[cm]?[jt]sx?$/, '').replace(/\/index$/, '');

/** The ends of the paths that the runner's setup files mock. */
const mockedStems = memoize((scope, _key: void): string[] => {
  const atRoot = fs
    .readdirSync(scope.root)
    .map((name) => compilerPath(path.join(scope.root, name)));
  const inFolders = ['test', 'tests', 'src'].flatMap((folder) =>
    fs.existsSync(path.join(scope.root, folder))
      ? fs
          .readdirSync(path.join(scope.root, folder))
          .map((name) => compilerPath(path.join(scope.root, folder, name)))
      : [],
  );
  lookupsOf(scope).searched.add('.mock(');
  return [...new Set([...atRoot, ...inFolders, ...scope.sources])]
    .filter((file) => SETUP_FILE.test(file) && isFile(file))
    .flatMap((file) => {
      lookupsOf(scope).consulted.add(file);
      const calls = fs
        .readFileSync(file, 'utf8')
        .matchAll(/\b(?:vi|jest)\.(?:doM|m)ock\(\s*(?:import\()?["']([^"']+)/g);
      return Array.from(calls, ([, specifier]) => stemOf(specifier!).replace(/^([.@~#]*\/)*/, '/'));
    });
});

/** Whether the project mocks the module that a source comes from, so that its own mock must answer. */
export function isMockedByUser(scope: Scope, { answer, type }: DataRead): boolean {
  const files = [...taggedWithin([answer, type?.of ?? null])].flatMap((part) =>
    part.kind === 'import' && part.from !== 'snappify' ? [part.from] : [],
  );
  return files.some((file) => mockedStems(scope).some((stem) => `/${stemOf(file)}`.endsWith(stem)));
}
