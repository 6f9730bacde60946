import { importOf } from '../../model/value.ts';
import { findPackage } from '../syntax/package-source.ts';
import { COMPONENTS, HOOKS, type Library } from './library.ts';

export const chakra: Library = {
  modules: ['@chakra-ui/react'],
  provider: {
    id: 'chakra',
    uses: [COMPONENTS, HOOKS, 'chakra'],
    except: ['ChakraProvider'],
    providers: ['ChakraProvider', 'ChakraBaseProvider'],
    drawsMarkup: true,
    wrappers({ scope, from, given }) {
      const takesSystem = Number.parseInt(findPackage(scope, from)?.version ?? '3') >= 3;
      const props = { ...(takesSystem && { value: importOf(from, 'defaultSystem') }), ...given() };
      return [
        {
          type: importOf(from, 'ChakraProvider'),
          props,
          ...(!takesSystem && { isOptional: true }),
        },
      ];
    },
  },
};
