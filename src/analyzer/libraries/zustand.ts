import { answerOf } from '../../model/data.ts';
import { callOf } from '../../model/value.ts';
import { loadableReference, typeOfMember } from '../data/data-read.ts';
import { isCallTo, nameOf } from '../syntax/nodes.ts';
import { nodeOf, resolve } from '../syntax/resolve.ts';
import { typeOfDefinition } from '../types/declarations.ts';
import type { Library } from './library.ts';

export const zustand: Library = {
  modules: ['zustand', 'zustand/traditional', 'zustand/react'],
  reads({ scope, call, name, made }) {
    const [first, second] = call.arguments;
    const isBound =
      made !== undefined && /^(default|create)/.test(name) && made.members.length === 0;
    const definition = isBound
      ? made.definition
      : name === 'useStore' && first
        ? nodeOf(resolve(scope, first))
        : undefined;
    const store = loadableReference(scope, definition);
    const given = isBound ? first : second;
    return (
      store && {
        answer: callOf(answerOf('store'), store),
        word: (nameOf(definition!) ?? 'store').replace(/(?<!^use)Store$/, ''),
        kind: 'state',
        type: { of: store },
        selector: given && isCallTo(given, /^useShallow$/) ? given.arguments[0] : given,
        typeOf: () =>
          typeOfMember(scope, typeOfDefinition(scope, definition!), 'getState')
            ?.getCallSignatures()[0]
            ?.getReturnType(),
      }
    );
  },
  switches: { resetStores: ['default', /^create/, /^useStore/] },
};
