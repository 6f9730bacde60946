import fs from 'node:fs';
import path from 'node:path';
import { EXTENSIONS, fileCursor } from '../../config/config.ts';
import { entriesOf } from '../../config/cursor.ts';
import { COMPONENT_KEYS, readLayer, type ReadLayer } from '../../config/layers.ts';
import { applyOverrides } from '../../fixtures/apply-overrides.ts';
import { casesUnder } from '../../fixtures/update-cases.ts';
import type { Case } from '../../model/case.ts';
import { exportKeyOf } from '../../model/component.ts';
import { messageOf } from '../../model/errors.ts';
import { BUILT_IN_CHECKS } from '../../model/interaction.ts';
import { readText } from '../../store/read-text.ts';
import type { CollectedSuite } from '../collect.ts';
import type { Job } from '../job.ts';
import { projectFiles } from './project-files.ts';
import { snapOptionsIn, type SnapOptions } from './snap-options.ts';

export interface SnapCall extends SnapOptions {
  testFile: string;
  /** The component's file and export key. */
  subject?: { file: string; key: string };
}

const TEST_FILES = '**/{*.{test,spec},__tests__/**/*}.{js,jsx,ts,tsx}';

/** The project's `snap` calls that may have named cases. */
export function findSnapCalls({ root, reader }: Job): { calls: SnapCall[]; notices: string[] } {
  const notices: string[] = [];
  const calls = projectFiles(root, TEST_FILES).flatMap((testFile) => {
    const text = readText(path.join(root, testFile)) ?? '';
    if (!/\bsnap\b/.test(text) || !text.includes('snappify')) return [];
    try {
      return snapOptionsIn(text, testFile).map((call) => {
        const site = reader.ask('calls', testFile).calls.find(({ line }) => line === call.line);
        if (!site?.subject)
          notices.push(`${testFile}:${call.line}  ${cannotImport('<Component>')}`);
        return { ...call, testFile, subject: site?.subject };
      });
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      notices.push(
        `${testFile} does not parse, so its snap() cases have no stories: ${messageOf(error)}`,
      );
      return [];
    }
  });
  return { calls, notices };
}

const cannotImport = (name: string): string =>
  `A story cannot import the cases of this snap() call. Move them to ${name}.fixture.tsx, beside the component.`;

function importedLayer(
  { root, reader }: Job,
  { testFile, imported }: SnapCall,
): ReadLayer | undefined {
  if (
    !imported?.specifier.startsWith('.') ||
    (imported.name !== 'default' && imported.name !== 'cases')
  )
    return undefined;
  const stem = path.posix
    .join(path.posix.dirname(testFile), imported.specifier)
    .replace(/\.[jt]sx?$/, '');
  const file = [stem, `${stem}/index`]
    .flatMap((name) => EXTENSIONS.map((extension) => `${name}.${extension}`))
    .find((name) => !name.startsWith('../') && fs.existsSync(path.join(root, name)));
  const tree = file && reader.ask('config', file)[imported.name];
  if (!tree || tree.form !== 'object') return undefined;
  const cursor = fileCursor(file, tree, imported.name);
  return readLayer(
    imported.isWhole
      ? entriesOf(cursor, [...COMPONENT_KEYS, 'path'])
      : new Map([['cases', cursor]]),
    true,
  );
}

/** The suite's cases, and after them those of its `snap` calls that a story can import. */
export function withSnapCases(
  job: Job,
  suite: CollectedSuite,
  source: string,
  calls: SnapCall[],
): { cases: Case[]; notices: string[] } {
  const { component, kept, layers, settings } = suite;
  const cases = new Map(suite.cases.map((entry) => [entry.title, entry]));
  const notices: string[] = [];
  for (const call of calls) {
    if (call.subject?.file !== source || call.subject.key !== exportKeyOf(component)) continue;
    const place = `${call.testFile}:${call.line}`;
    const layer = importedLayer(job, call);
    const all = layer ? [layer, ...layers] : layers;
    const known: readonly string[] = [
      ...BUILT_IN_CHECKS,
      ...all.flatMap(({ checkNames }) => checkNames),
    ];
    if (!layer?.usedChecks.every(([name]) => known.includes(name))) {
      notices.push(`${place}  ${cannotImport(component.name)}`);
      continue;
    }
    if (call.beside.length > 0) {
      notices.push(
        `${place}  Its stories lack the ${call.beside.join(', ')} of this snap() call. Move that to ${component.name}.fixture.tsx.`,
      );
    }
    for (const entry of applyOverrides(component, casesUnder(kept, settings.maxCases), all)) {
      if (Object.hasOwn(layer.cases, entry.title)) cases.set(entry.title, entry);
    }
  }
  return { cases: [...cases.values()], notices };
}
