import { answerOf } from '../../model/data.ts';
import { callOf, importOf, objectOf } from '../../model/value.ts';
import { evaluate } from '../data/evaluate.ts';
import { queryResult, typeAt, typeOfMember } from '../data/data-read.ts';
import { HOOKS, instanceOf, type Library } from './library.ts';

export const apollo: Library = {
  modules: ['@apollo/client', '@apollo/client/react', '@apollo/client/react/hooks'],
  reads({ scope, call, name, made }) {
    const [document] = /^use(Suspense)?Query$/.test(name) && !made ? call.arguments : [];
    const text = document && evaluate(scope, { node: document }).node.getText();
    const [, operation] =
      /\bquery\s+(\w+)/.exec(text ?? '') ??
      /operation["']?:\s*["']query["'].*?value["']?:\s*["'](\w+)/s.exec(text ?? '') ??
      [];
    if (operation === undefined) return undefined;
    return {
      answer: callOf(answerOf('operation'), operation),
      word: operation,
      kind: 'query',
      // The cache gives nothing for an answer that lacks a field.
      isWhole: true,
      suspends: name.includes('Suspense'),
      gives: queryResult,
      typeOf() {
        const result = typeAt(scope, call);
        return typeOfMember(scope, result, 'previousData') ?? typeOfMember(scope, result, 'data');
      },
    };
  },
  provider: {
    id: 'apollo',
    uses: [HOOKS],
    except: ['useReactiveVar'],
    providers: ['ApolloProvider'],
    isFresh: true,
    wrappers({ from }) {
      const core = '@apollo/client';
      const options = objectOf({
        cache: instanceOf(core, 'InMemoryCache'),
        link: instanceOf(core, 'HttpLink', objectOf({ uri: 'http://localhost/graphql' })),
      });
      const client = instanceOf(core, 'ApolloClient', options);
      return [{ type: importOf(from.replace('/hooks', ''), 'ApolloProvider'), props: { client } }];
    },
  },
};
