import { importOf, objectOf } from '../../model/value.ts';
import { HOOKS, instanceOf, type Library } from './library.ts';

export const tanStackQuery: Library = {
  modules: ['@tanstack/react-query', '@tanstack/react-query-devtools', 'react-query'],
  provider: {
    id: 'react-query',
    uses: [HOOKS, 'ReactQueryDevtools', 'HydrationBoundary'],
    providers: [/QueryClientProvider$/],
    isFresh: true,
    forPeer: { name: '@tanstack/react-query', from: '@tanstack/react-query' },
    wrappers(request) {
      const from = request.from.replace('-devtools', '');
      const options = objectOf({
        defaultOptions: objectOf({ queries: objectOf({ retry: false }) }),
      });
      const client = instanceOf(from, 'QueryClient', options);
      return [{ type: importOf(from, 'QueryClientProvider'), props: { client } }];
    },
  },
};
