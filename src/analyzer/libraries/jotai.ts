import { answerOf } from '../../model/data.ts';
import { ITEM } from '../../model/hint.ts';
import { callOf, importOf } from '../../model/value.ts';
import { holding, known, loadableReference, typeOfMember } from '../data/data-read.ts';
import { valueOf } from '../syntax/attached.ts';
import { isCallTo, isFunctionNode, nameOf } from '../syntax/nodes.ts';
import { nodeOf, resolve } from '../syntax/resolve.ts';
import { typeOfDefinition } from '../types/declarations.ts';
import { HOOKS, usesAny, type Library } from './library.ts';

export const jotai: Library = {
  modules: ['jotai', 'jotai/react', 'jotai/utils', 'jotai/react/utils'],
  reads({ scope, call, name }) {
    const [given] = /^useAtom(Value)?$/.test(name) ? call.arguments : [];
    const definition = given && nodeOf(resolve(scope, given));
    const made = definition && valueOf(definition);
    const isPrimitive =
      made &&
      isCallTo(made, /^atom(With(Storage|Reset))?$/) &&
      !made.arguments.some(isFunctionNode);
    const atom = isPrimitive ? loadableReference(scope, definition) : undefined;
    return (
      atom && {
        answer: callOf(answerOf('atom'), importOf('jotai', 'useStore'), atom),
        word: (nameOf(definition!) ?? 'atom').replace(/(?<=.)Atom$/, ''),
        kind: 'given',
        isInner: true,
        type: { of: atom },
        gives: (data) => (name === 'useAtom' ? holding({ [ITEM]: data }) : data),
        typeOf: () =>
          known(
            typeOfMember(scope, typeOfDefinition(scope, definition!), 'read')
              ?.getCallSignatures()[0]
              ?.getReturnType(),
          ),
      }
    );
  },
  provider: {
    id: 'jotai',
    uses: [HOOKS],
    providers: ['Provider'],
    isFresh: true,
    wrappers: ({ uses }) => [
      {
        type: importOf('jotai', 'Provider'),
        props: {},
        ...(!usesAny(uses, ['useHydrateAtoms']) && { isOptional: true }),
      },
    ],
  },
};
