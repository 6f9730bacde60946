import path from 'node:path';
import { fileCursor } from '../config/config.ts';
import { entriesOf } from '../config/cursor.ts';
import { COMPONENT_KEYS, readLayer, type ReadLayer } from '../config/layers.ts';
import { casesUnder } from '../fixtures/cases/update-cases.ts';
import { applyOverrides } from '../fixtures/overrides/apply-overrides.ts';
import type { CollectedSuite } from '../generate/collect.ts';
import type { Job } from '../generate/job.ts';
import type { Case } from '../model/case.ts';
import { exportKeyOf } from '../model/component.ts';
import { BUILT_IN_CHECKS } from '../model/interaction.ts';
import type { CallSite } from '../model/requests.ts';
import { readText } from '../store/read-text.ts';
import { projectFiles } from './project-files.ts';

type SnapCall = NonNullable<CallSite['namedCases']> & Pick<CallSite, 'subject'> & { place: string };

const TEST_FILES = '**/{*.{test,spec},__tests__/**/*}.{js,jsx,ts,tsx}';

/** The project's `snap` calls that may have named cases. */
export function findSnapCalls({ root, reader }: Job): { calls: SnapCall[]; notices: string[] } {
  const testFiles = projectFiles(root, TEST_FILES).filter((file) => {
    const text = readText(path.join(root, file)) ?? '';
    return /\bsnap\b/.test(text) && /['"]snappify['"]/.test(text);
  });
  reader.expect(testFiles);
  const calls = testFiles.flatMap((file) =>
    reader
      .ask('calls', file)
      .calls.flatMap(({ line, subject, namedCases }) =>
        namedCases ? [{ ...namedCases, subject, place: `${file}:${line}` }] : [],
      ),
  );
  const lost = calls.filter(({ subject }) => !subject);
  return { calls, notices: lost.map(({ place }) => `${place}  ${cannotImport('<Component>')}`) };
}

const cannotImport = (name: string): string =>
  `A story cannot import the cases of this snap() call. Move them to ${name}.fixture.tsx, beside the component.`;

function importedLayer({ reader }: Job, { imported }: SnapCall): ReadLayer | undefined {
  if (imported?.name !== 'default' && imported?.name !== 'cases') return undefined;
  const tree = reader.ask('config', imported.file)[imported.name];
  if (tree?.form !== 'object' || imported.file.startsWith('../')) return undefined;
  const cursor = fileCursor(imported.file, tree, imported.name);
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
    const { place } = call;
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
