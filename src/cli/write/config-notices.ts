import { labelOf, suggest, valueAt, type Cursor } from '../../config/tree.ts';
import { keyOf } from '../../model/value.ts';
import type { Job } from '../job.ts';
import type { FileReport } from './report.ts';

const placeOf = ({ where, tree }: Cursor): string => [where, tree.line, tree.column].join(':');

/** Overrides in the config file that matched nothing in this run, which are mostly misspelt. */
export function configNotices({ config, used }: Job, files: FileReport[]): string[] {
  if (!config || files.every(({ components }) => components.length === 0)) return [];
  const names = files.flatMap(({ components }) => components.map(({ name }) => name));
  const unmatched = config.components.filter(({ key }) => !used.has(key));
  const layers = [
    config.layer,
    ...config.components
      .filter(({ key, layer }) => used.has(key) && !layer.skip)
      .map(({ layer }) => layer),
  ];
  return [
    ...unmatched.map(({ key, at }) =>
      `${placeOf(at)}  ${labelOf(at)} matches no component in these files. ${suggest(key, names).replace(/^Use one of.*/s, '')}`.trim(),
    ),
    ...layers
      .flatMap(({ overrides }) => overrides)
      .filter((cursor) => !used.has(keyOf(valueAt(cursor))))
      .map((cursor) => `${placeOf(cursor)}  ${labelOf(cursor)} matches nothing in these files.`),
  ];
}

export function fixtureFileNotices({ toolchain }: Job, fixtureFiles: string[]): string[] {
  const taken = fixtureFiles.find((file) => file.includes('__tests__/'));
  if (toolchain.runner !== 'jest' || taken === undefined) return [];
  return [
    `Jest takes ${taken} for a test suite, unless its config has:\n  testPathIgnorePatterns: ['/node_modules/', '\\\\.fixture\\\\.[jt]sx?$']`,
  ];
}
