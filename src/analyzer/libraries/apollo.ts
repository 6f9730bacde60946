import { importOf, objectOf } from '../../model/value.ts';
import { HOOKS, instanceOf, type Library } from './library.ts';

export const apollo: Library = {
  modules: ['@apollo/client', '@apollo/client/react', '@apollo/client/react/hooks'],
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
