import { labelOf, placeOf, valueAt, type Cursor } from '../../config/cursor.ts';
import { nearestName } from '../../config/suggest.ts';
import { keyOf } from '../../model/value.ts';
import type { Job } from '../job.ts';
import type { FileReport } from './report.ts';

function notice(at: Cursor, what: string, known: string[]): string {
  const name = at.reference.members!.at(-1)!;
  const nearest = known.includes(name) ? undefined : nearestName(name, known);
  const hint = nearest ? ` Did you mean "${nearest}"?` : '';
  return `${placeOf(at)}  ${labelOf(at)} matches ${what} in these files.${hint}`;
}

/** The names of all members and of all types in the props of some files' components. */
function namesIn({ reader }: Job, files: FileReport[]): Record<string, string[]> {
  const [props, fixtures] = [new Set<string>(), new Set<string>()];
  const visit = (part: unknown): void => {
    if (typeof part !== 'object' || part === null) return;
    const { name, names, shape } = part as { name?: string; names?: unknown; shape?: unknown };
    if (shape && typeof name === 'string') props.add(name);
    if (Array.isArray(names))
      for (const type of names as string[]) fixtures.add(type.split('#').at(-1)!);
    Object.values(part).forEach(visit);
  };
  for (const { source } of files) {
    for (const { variants, definitions } of reader.ask('components', source).components)
      visit([variants, definitions]);
  }
  return { props: [...props], fixtures: [...fixtures] };
}

/** Overrides in the config file that matched nothing in this run, which are mostly misspelt. */
export function configNotices(job: Job, reports: FileReport[]): string[] {
  const { config, used } = job;
  const files = reports.filter(({ components }) => components.length > 0);
  if (!config || files.length === 0) return [];
  const components = files.flatMap((file) => file.components.map(({ name }) => name));
  const entries = config.components.filter(({ key, layer }) => used.has(key) && !layer.skip);
  const idle = [config, ...entries]
    .flatMap(({ layer }) => layer.overrides)
    .filter((cursor) => !used.has(keyOf(valueAt(cursor))));
  const names = idle.length > 0 ? namesIn(job, files) : {};
  return [
    ...config.components
      .filter(({ key }) => !used.has(key))
      .map(({ at }) => notice(at, 'no component', components)),
    ...idle.map((at) => notice(at, 'nothing', names[at.reference.members!.at(-2)!]!)),
  ];
}

export function fixtureFileNotices({ toolchain }: Job, fixtureFiles: string[]): string[] {
  const taken = fixtureFiles.find((file) => file.includes('__tests__/'));
  if (toolchain.runner !== 'jest' || taken === undefined) return [];
  return [
    `Jest takes ${taken} for a test suite, unless its config has:\n  testPathIgnorePatterns: ['/node_modules/', '\\\\.fixture\\\\.[jt]sx?$']`,
  ];
}
