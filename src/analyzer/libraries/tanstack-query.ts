import type { Type } from 'typescript/sync';
import { answerOf } from '../../model/data.ts';
import { ITEM } from '../../model/hint.ts';
import { callOf, importOf, objectOf, type Call, type Value } from '../../model/value.ts';
import {
  ANY_PART,
  evaluate,
  isTelling,
  memberIn,
  patternOf,
  type ExpressionWithArgs,
} from '../data/evaluate.ts';
import {
  holding,
  known,
  queryResult,
  typeAt,
  typeOfMember,
  type DataRead,
  type ReadRequest,
} from '../data/data-read.ts';
import { querySource } from '../data/query-function.ts';
import { calleeNameOf, literalOf } from '../syntax/nodes.ts';
import { typeArgumentsOf } from '../types/declarations.ts';
import { HOOKS, instanceOf, type Library } from './library.ts';

/** tRPC's key is the path of the procedure: `trpc.posts.list` gives `[['posts', 'list']]`. */
export const procedureKey = (path: string[]): Value[] => [path];

/** A query that waits for one of these would never run in a test, where the page's storage is empty. */
const SIGNED_IN = /(logged|signed)In|authenticated|token|cookie|(local|session)Storage/i;

const atOnce = (from: string, key: Value): Call =>
  callOf(answerOf('query'), importOf(from, 'QueryClient'), key, objectOf({ atOnce: true }));

export function queryFrom(
  { scope, call, name }: ReadRequest,
  from: string,
  given?: Value[],
): DataRead | undefined {
  const [first, second, third] = call.arguments.map((node) => ({ node }));
  const option = (key: string): ExpressionWithArgs | undefined =>
    [first, second, third].map((options) => options && memberIn(scope, options, key)).find(Boolean);
  const isPositional = !given && !option('queryKey');
  const written = given ? undefined : isPositional ? first : option('queryKey');
  const [, procedure] =
    /^\w+\.([\w.]+)\.(infiniteQ|q)ueryOptions\(/.exec(
      first?.node.getText().replace(/\s/g, '') ?? '',
    ) ?? [];
  const key =
    given ??
    (procedure
      ? procedureKey(procedure.split('.'))
      : [written ? patternOf(scope, written) : ANY_PART].flat());
  const isInfinite = name.includes('Infinite');
  const typeOfData = (): Type | undefined => {
    const result = typeAt(scope, call);
    const data = option('select')
      ? undefined
      : typeOfMember(
          scope,
          result?.isTupleType() ? typeArgumentsOf(scope, result)[1] : result,
          'data',
        );
    return isInfinite ? known(typeOfMember(scope, data, 'pages')?.getNumberIndexType()) : data;
  };
  const found = querySource(scope, {
    byKey: {
      key,
      answer: callOf(answerOf('query'), importOf(from, 'QueryClient'), key),
    },
    fn: given ? undefined : (option('queryFn') ?? (isPositional ? second : undefined)),
    typeOfData,
  });
  const isOn = (key: string): boolean =>
    option(key) !== undefined && literalOf(option(key)!.node) !== false;
  return (
    found && {
      ...found,
      ...(!isInfinite && isTelling(key) && { immediate: atOnce(from, key) }),
      isPrecondition: SIGNED_IN.test(option('enabled')?.node.getText() ?? ''),
      selector: isInfinite
        ? undefined
        : option('select') && evaluate(scope, option('select')!).node,
      suspends: name.includes('Suspense') || isOn('suspense'),
      throws: isOn('throwOnError') || isOn('useErrorBoundary'),
      gives: (data, flags) =>
        queryResult(isInfinite ? holding({ pages: holding({ [ITEM]: data }) }) : data, flags),
      isWhole: isInfinite,
    }
  );
}

export const QUERY_HOOK = /^use(Suspense)?(Infinite)?Query$/;

export const reactQueryAuth: Library = {
  modules: ['react-query-auth'],
  reads({ scope, call, made }) {
    if (calleeNameOf(call) !== 'useUser' && made?.members.at(-1) !== 'useUser') return undefined;
    return {
      answer: atOnce('@tanstack/react-query', ['authenticated-user']),
      word: 'user',
      kind: 'query',
      gives: queryResult,
      typeOf: () => typeOfMember(scope, typeAt(scope, call), 'data'),
    };
  },
};

export const newQueryClient = (from: string): Value =>
  instanceOf(
    from,
    'QueryClient',
    objectOf({ defaultOptions: objectOf({ queries: objectOf({ retry: false }) }) }),
  );

export const tanStackQuery: Library = {
  modules: ['@tanstack/react-query', '@tanstack/react-query-devtools', 'react-query'],
  reads: (request) =>
    QUERY_HOOK.test(request.name) && !request.made ? queryFrom(request, request.from) : undefined,
  provider: {
    id: 'react-query',
    uses: [HOOKS, 'ReactQueryDevtools', 'HydrationBoundary'],
    providers: [/QueryClientProvider$/],
    isFresh: true,
    forPeer: { name: '@tanstack/react-query', from: '@tanstack/react-query' },
    wrappers(request) {
      const from = request.from.replace('-devtools', '');
      const client = newQueryClient(from);
      return [{ type: importOf(from, 'QueryClientProvider'), props: { client } }];
    },
  },
};
