import type { Surrounding } from '../model/case.ts';
import type { Dialect } from '../model/component.ts';
import {
  importOf,
  isProjectFile,
  keyOf,
  objectOf,
  type Reference,
  type Value,
} from '../model/value.ts';
import { ModuleText } from './module-text.ts';
import { printSurrounder } from './print-case.ts';
import { printValue } from './print-value.ts';

/** A provider that many tests stand inside, as a module of its own. */
export interface ProviderModule {
  /** What its file is named after, such as `query-client`. */
  stem: string;
  /** The package or file that the provider comes from. */
  origin: string;
  /** The unformatted text, for the path from the project root where it is written. */
  print(file: string): string;
  /** The same in the dialects of the project's other sources, any of which serves as well. */
  printOthers(file: string): string[];
}

/** Gives the path from the project root of the file that holds a module. */
export type PlaceModule = (module: ProviderModule) => string;

interface Parameter {
  name: string;
  type: string;
  fallback: Value;
}

const text = (name: string, fallback: string): Parameter => ({ name, type: 'string', fallback });
const ADDRESS = text('address', '/');

/** The props that tell the route. Each test gives its own, so that one module serves them all. */
const PARAMETERS: Record<string, Record<string, Parameter>> = {
  ReactRouterAt: { path: text('path', '/'), address: ADDRESS },
  ExpoRouterAt: { route: text('route', 'index'), address: ADDRESS },
  TanStackRouterAt: {
    routes: { name: 'routes', type: 'string[]', fallback: ['/'] },
    address: ADDRESS,
    validateSearch: { name: 'validateSearch', type: 'unknown', fallback: { kind: 'undefined' } },
  },
  PathnameContext: { value: ADDRESS },
  PathParamsContext: {
    value: { name: 'params', type: 'Record<string, string | string[]>', fallback: objectOf({}) },
  },
};

const parametersOf = ({ type }: Surrounding): [string, Parameter][] =>
  typeof type !== 'string' && !isProjectFile(type) && Object.hasOwn(PARAMETERS, type.name)
    ? Object.entries(PARAMETERS[type.name]!)
    : [];

/** The parts of one library's set-up have the same id but for a number. */
export const libraryIdOf = ({ id }: Surrounding): string => id.replace(/ (\d+|data)$/, '');

/** Whether it is of the kind that stands around a whole application, and not a part's own parent. */
export function isAppWide({ id, type }: Surrounding): boolean {
  if (typeof type === 'string') return false;
  return !id.includes('#') || /Providers?$/.test(type.members ? '' : type.name);
}

function nameOf([first]: Surrounding[]): string {
  const { name, from } = first!.type as Reference;
  const isTelling = /.(Provider|At|With)$/.test(name) && !from.startsWith('next/');
  const words = isTelling
    ? name.replace(/(Provider|At|With)$/, '')
    : libraryIdOf(first!).split('#').at(-1)!;
  return words.replace(/(?:^|[^\p{L}\p{N}]+)(.)/gu, (_, next: string) => next.toUpperCase());
}

function printModule(module: ModuleText, name: string, layers: Surrounding[]): string {
  const { typescript } = module.dialect;
  const given = layers.map((layer): Surrounding => {
    const own = parametersOf(layer).map(([prop, parameter]) => [
      prop,
      module.local(parameter.name),
    ]);
    return { ...layer, props: { ...layer.props, ...Object.fromEntries(own) } };
  });
  const parameters = layers.flatMap(parametersOf).map(([, parameter]) => parameter);
  const taken = parameters.map(({ name: key, type, fallback }) =>
    type === 'unknown' ? key : `${key} = ${printValue(module, fallback)}`,
  );
  const types = parameters.map(({ name: key, type }) => `${key}?: ${type}`);
  const surround = printSurrounder(module, given);
  if (parameters.length === 0) return `export const ${name} = ${surround};`;
  const route = `{ ${taken.join(', ')} }${typescript ? `: { ${types.join('; ')} }` : ''} = {}`;
  // ESLint's React rules take a nameless function that returns JSX for a component.
  return `export const ${name} = (${route}) => { const surround = ${surround}; return surround; };`;
}

/** The name, in a test, of what a module of its own exports. `declare` gives that module's body. */
export function referToShared(
  module: ModuleText,
  place: PlaceModule,
  { name, stem, origin }: { name: string; stem: string; origin: string },
  declare: (shared: ModuleText) => string,
): string {
  const { dialect } = module;
  const printIn = (own: Dialect, at: string): string => {
    const shared = new ModuleText(at, own);
    return shared.print(declare(shared));
  };
  const others = (['none', 'emitted', 'source'] as const).flatMap((extensions) =>
    (['classic', 'automatic'] as const).map((jsx) => ({ ...dialect, extensions, jsx })),
  );
  const file = place({
    stem: stem.replace(/([a-z\d])([A-Z])/g, '$1-$2').toLowerCase(),
    origin,
    print: (at) => printIn(dialect, at),
    printOthers: (at) => others.map((other) => printIn(other, at)),
  });
  return module.refer(importOf(`./${file}`, name));
}

/** The expression, in a test, for a function that puts these layers around an element. */
export function referToProvider(
  module: ModuleText,
  layers: Surrounding[],
  place: PlaceModule,
): string {
  const stem = nameOf(layers);
  const origin = (layers[0]!.type as Reference).from.replace(/^\.\/|\/dist\/.*/, '');
  const name = `with${stem}`;
  const local = referToShared(module, place, { name, stem, origin }, (shared) =>
    printModule(shared, name, layers),
  );
  const route = layers.flatMap((layer) =>
    parametersOf(layer).map(([prop, { name: key, fallback }]) => ({
      key,
      fallback,
      value: layer.props[prop] ?? fallback,
    })),
  );
  if (route.length === 0) return local;
  const own = route.filter(({ value, fallback }) => keyOf(value) !== keyOf(fallback));
  const argument = objectOf(Object.fromEntries(own.map(({ key, value }) => [key, value])));
  return `${local}(${own.length > 0 ? printValue(module, argument) : ''})`;
}
