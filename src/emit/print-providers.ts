import type { Surrounding } from '../model/case.ts';
import { keyOf } from '../model/value.ts';
import { ModuleText } from './module-text.ts';
import { printSurrounded, printSurrounder } from './print-case.ts';
import { printTag } from './print-element.ts';
import { isAppWide, libraryIdOf, referToProvider, type PlaceModule } from './provider-module.ts';
import { MAX_INLINE_SURROUNDINGS } from './test-file.ts';

export interface PrintedSurroundings {
  /** The list for `render`'s option of this name, if any stand there. */
  providers?: string;
  /** Those that are written around the element itself. */
  inline: Surrounding[];
}

const isShort = ({ dialect }: ModuleText, layers: Surrounding[]): boolean =>
  !layers.some(({ type }) => typeof type !== 'string' && type.from.startsWith('next/dist/')) &&
  printSurrounded(new ModuleText('measured', dialect), layers, '{children}').length <=
    MAX_INLINE_SURROUNDINGS;

/** Moves what stands around a case out of its way: into shared modules, or to the top of the test. */
export function printProviders(
  module: ModuleText,
  layers: Surrounding[],
  /** Those of the suite's first case. A provider whose props a case varies is that case's own. */
  usual: Surrounding[],
  place: PlaceModule,
  /** State is laid over the providers', which must then all be in the list. */
  mayBeInline: boolean,
): PrintedSurroundings {
  if (layers.length === 0 || (mayBeInline && isShort(module, layers))) return { inline: layers };
  const isShared = (layer: Surrounding): boolean =>
    isAppWide(layer) &&
    usual.every(({ id, props }) => id !== layer.id || keyOf(props) === keyOf(layer.props));
  const runs: Surrounding[][] = [];
  for (const layer of layers) {
    const before = runs.at(-1)?.[0];
    const joins =
      before &&
      isShared(before) === isShared(layer) &&
      (!isShared(layer) || libraryIdOf(before) === libraryIdOf(layer));
    if (joins) runs.at(-1)!.push(layer);
    else runs.push([layer]);
  }
  const providers = runs.map((run) => {
    if (isShared(run[0]!)) return referToProvider(module, run, place);
    const { type } = run[0]!;
    const name = (typeof type === 'string' ? type : printTag(module, type)).split('.')[0]!;
    return module.helper(
      JSON.stringify(run),
      `in${name[0]!.toUpperCase()}${name.slice(1)}`,
      (local) => `const ${local} = ${printSurrounder(module, run)};`,
    );
  });
  return { providers: `[${providers.join(', ')}]`, inline: [] };
}
