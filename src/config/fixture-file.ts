import fs from 'node:fs';
import path from 'node:path';
import { mainComponentOf, type Component, type FileAnalysis } from '../model/component.ts';
import type { ConfigExports } from '../model/config-tree.ts';
import { SnappifyError } from '../model/errors.ts';
import { EXTENSIONS, fileCursor } from './config.ts';
import { entriesOf } from './cursor.ts';
import { COMPONENT_KEYS, readLayer, type ReadLayer } from './layers.ts';

/** `Button.fixture.tsx`, named after the component or, for a file's main component, after the file. */
export function findFixtureFile(
  root: string,
  { file, components }: FileAnalysis,
  component: Component,
): string | undefined {
  const { dir, name: stem } = path.posix.parse(file);
  const main = mainComponentOf(stem, components);
  const names = new Set([component.name, ...(component === main ? [stem] : [])]);
  return [...names]
    .flatMap((name) =>
      ['', '__tests__'].flatMap((folder) =>
        EXTENSIONS.map((extension) => path.posix.join(dir, folder, `${name}.fixture.${extension}`)),
      ),
    )
    .find((candidate) => fs.existsSync(path.join(root, candidate)));
}

/** A fixture file exports `cases`, or by default either a component's options or just its cases. */
export function readFixtureFile(file: string, exports: ConfigExports): ReadLayer {
  if (exports.cases)
    return readLayer(new Map([['cases', fileCursor(file, exports.cases, 'cases')]]), true);
  if (!exports.default) {
    throw new SnappifyError({
      file,
      cause: 'The fixture file exports no cases.',
      remedy: 'Write: export default { cases: { name: { props: { ... } } } };',
    });
  }
  const cursor = fileCursor(file, exports.default);
  const keys = [...entriesOf(cursor).keys()];
  const holdsOptions =
    keys.includes('cases') ||
    keys.every((key) => (COMPONENT_KEYS as readonly string[]).includes(key));
  return readLayer(
    holdsOptions ? entriesOf(cursor, COMPONENT_KEYS) : new Map([['cases', cursor]]),
    true,
  );
}
