import { callOf, importOf, objectOf } from '../../model/value.ts';
import { valueOf } from '../syntax/attached.ts';
import { isCallTo } from '../syntax/nodes.ts';
import { exportsMentioning } from '../syntax/search.ts';
import type { Library } from './library.ts';
import { newQueryClient, procedureKey, QUERY_HOOK, queryFrom } from './tanstack-query.ts';

const QUERY = '@tanstack/react-query';

export const trpc: Library = {
  modules: ['@trpc/react-query', '@trpc/next'],
  reads(request) {
    const path = request.made?.members.slice(0, -1) ?? [];
    const name = request.made?.members.at(-1) ?? '';
    return QUERY_HOOK.test(name)
      ? queryFrom({ ...request, name }, QUERY, procedureKey(path))
      : undefined;
  },
  provider: {
    id: 'trpc',
    uses: ['createTRPCReact'],
    isFresh: true,
    wrappers: ({ scope }) =>
      exportsMentioning(scope, 'createTRPCReact')
        .filter(({ definition }) => isCallTo(valueOf(definition), /^createTRPCReact$/))
        .slice(0, 1)
        .map(({ reference }) => {
          const link = callOf(importOf('@trpc/client', 'httpLink'), objectOf({ url: '/trpc' }));
          const client = callOf(
            { ...reference, members: ['createClient'] },
            objectOf({ links: [link] }),
          );
          return {
            type: { ...reference, members: ['Provider'] },
            props: { client, queryClient: newQueryClient(QUERY) },
          };
        }),
  },
};
