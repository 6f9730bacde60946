import { ModuleText } from '../../emit/module-text.ts';
import { printKey, printValue } from '../../emit/print-value.ts';
import { DATA } from '../../model/data.ts';
import { isProjectFile, objectOf, propAt, taggedWithin } from '../../model/value.ts';
import { draftsWithin } from './draft.ts';
import type { Visit } from './explore-worlds.ts';
import type { Source } from './world.ts';

const DIALECT = {
  typescript: false,
  jsx: 'automatic',
  defaultImports: true,
  extensions: 'none',
} as const;
const MAX_VALUE = 200;

const isOwn = ({ asked, draft }: Source): boolean =>
  asked !== undefined &&
  asked.seam !== 'hook' &&
  !asked.isFar &&
  (asked.isUnmet || [...draftsWithin(draft)].some((part) => part.draft.isOwn));

/** The entry for `supply` that answers what the component most likely waits for, with the value that got furthest. */
export function supplyLineOf(best: Visit, visits: Visit[]): string | undefined {
  const sources = [best, ...visits].flatMap(({ world }) => world).filter(isOwn);
  const source = sources.findLast(({ asked }) => asked!.isUnmet) ?? sources.at(-1);
  if (!source) return undefined;
  const { key, asked } = source;
  const tried = [best, ...visits]
    .map(({ props }) => propAt(props, key))
    .find((value) => value !== undefined);
  const module = new ModuleText('snappify.config.jsx', DIALECT);
  const isPlainData =
    tried !== undefined &&
    JSON.stringify(tried).length < MAX_VALUE * 3 &&
    [...taggedWithin(tried)].every(({ kind }) => kind === 'object');
  const value = isPlainData ? tried : asked!.seam === 'stored' ? 'text' : objectOf({});
  const call = { ...asked!.answer, args: [...asked!.answer.args, value] };
  const imports = [...taggedWithin(call.args)].flatMap((part) =>
    part.kind === 'import'
      ? ` /* from ${isProjectFile(part) ? part.from.replace(/\.\w+$/, '') : part.from} */`
      : [],
  );
  return `${printKey(key.slice(DATA.length))}: ${printValue(module, call)}${imports.join('')}`;
}
