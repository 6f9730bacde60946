import type { Type } from 'typescript/sync';
import type { Shape } from '../../model/shape.ts';
import { BUILT_INS } from '../../model/value.ts';
import { libraryOf, typeArgumentsOf } from './declarations.ts';
import { DOM_TAGS } from './dom-tags.ts';
import { below, type Place, type Reading } from './reading.ts';
import { writtenArgument } from './written-names.ts';

/** The name of a type that React declares. */
export function reactNameOf(type: Type): string | undefined {
  const symbol = type.getSymbol();
  return libraryOf(symbol) === '@types/react' ? symbol?.name : undefined;
}

/** The name of a type that the language or the DOM declares. */
export function globalNameOf(type: Type): string | undefined {
  const symbol = type.getSymbol();
  const isGlobal = symbol?.declarations.some(({ path }) =>
    /\/lib\.[\w.]+\.d\.ts$|\/@types\/node\//.test(path),
  );
  return isGlobal ? symbol?.name : undefined;
}

export const isElementType = (type: Type): boolean =>
  /^(\w*Element|ReactPortal)$/.test(reactNameOf(type) ?? '') && !globalNameOf(type);

export function componentShape(type: Type): Shape | undefined {
  const name = reactNameOf(type) ?? '';
  if (/^(FunctionComponent|VoidFunctionComponent)$/.test(name)) return { kind: 'component' };
  if (!name.endsWith('ExoticComponent')) return undefined;
  const maker = name.startsWith('ForwardRef') ? 'forwardRef' : 'memo';
  return {
    kind: 'made',
    by: { kind: 'import', from: 'react', name: maker },
    args: [{ kind: 'component' }],
  };
}

/** The shape of a type that the language or the DOM declares, where its values are made specially. */
export function globalShape(reading: Reading, type: Type, place: Place): Shape | undefined {
  const name = globalNameOf(type);
  if (!name) return undefined;
  const argument = (index: number, step: string): Shape => {
    const argumentType = typeArgumentsOf(reading.scope, type)[index];
    const at = below(place, step, writtenArgument(place.written, index));
    return argumentType
      ? reading.read(argumentType, step ? at : { ...at, path: place.path })
      : { kind: 'any' };
  };
  if (/^(Array|ReadonlyArray|Iterable|ArrayLike)$/.test(name))
    return { kind: 'array', item: argument(0, '[]') };
  if (/^(Readonly)?Set$/.test(name)) return { kind: 'set', item: argument(0, '[]') };
  if (/^(Readonly)?Map$/.test(name))
    return { kind: 'map', key: argument(0, '#'), value: argument(1, '[]') };
  if (/^Promise(Like)?$/.test(name)) {
    const value = argument(0, '');

    return value.kind === 'promise'
      ? { kind: 'opaque', reason: 'no promise resolves to another' }
      : { kind: 'promise', value };
  }
  if (/^(Function|CallableFunction)$/.test(name))
    return { kind: 'function', returns: { kind: 'undefined' } };
  if (name === 'Object') return { kind: 'any', within: 'object' };
  if (name === 'String') return { kind: 'string' };
  if (name === 'Number') return { kind: 'number' };
  if (name === 'Boolean') return { kind: 'boolean' };
  if (/^(Type|Range|Syntax)Error$/.test(name)) return { kind: 'builtIn', name: 'Error' };
  const builtIn = BUILT_INS.find((candidate) => candidate === name);
  if (builtIn) return { kind: 'builtIn', name: builtIn };
  if (/^(HTMLElement|Element|Node|EventTarget|ParentNode)$/.test(name)) {
    // What is drawn into a detached node would be missing from the snapshot.
    const isContainer = /container|portal|root|mount|parent/i.test(place.path.join());
    return { kind: 'domNode', tag: isContainer ? 'body' : 'div' };
  }
  const element = /^HTML(\w+)Element$/.exec(name)?.[1];
  const tag = element && DOM_TAGS[element];
  if (tag) return { kind: 'domNode', tag };
  if (/^SVG(SVG|Graphics)?Element$/.test(name)) return { kind: 'domNode', tag: 'svg' };
  // A section is a plain HTMLElement to the compiler, so it can be cast to any kind.
  return element ? { kind: 'branded', base: { kind: 'domNode', tag: 'section' } } : undefined;
}
