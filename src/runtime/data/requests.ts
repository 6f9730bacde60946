import { isMock, Patches } from '../render/patches.ts';
import type { Callable } from '../seams/imports/view.ts';
import type { Install } from './answer.ts';
import { addressIn, fitsAddress, fitsKey } from './patterns.ts';
import { answering, copyOf, reply } from './reply.ts';

/** A bundle for pictures lets its modules' functions be replaced through this export. */
export const REPLACERS = '__snappifyReplacers';

function replace(patches: Patches, owner: object, name: string, next: Callable): void {
  const before: unknown = Reflect.get(owner, name);
  const setter =
    REPLACERS in owner
      ? (owner[REPLACERS] as Record<string, (value: unknown) => void>)[name]
      : undefined;
  if (setter) patches.onRestore(() => setter(before));
  if (setter) setter(next);
  else patches.set(owner, name, next);
  if (Reflect.get(owner, name) !== next)
    console.warn(
      `Snappify cannot answer ${name}() here, since its module's exports are fixed. Under Jest, add to this test:\n  jest.mock('<its module>', () => ({ __esModule: true, ...jest.requireActual('<its module>') }));`,
    );
}

export const answerMethod =
  (owner: object, name: string, pattern: string | undefined): Install =>
  (patches, value) => {
    const original = Reflect.get(owner, name) as Callable;
    const isMocked = isMock(original);
    const answered: Callable = function (...args) {
      if (pattern !== undefined && !fitsAddress(pattern, addressIn(args[0])))
        return original.apply(this, args);
      answering.listener?.(name, args);
      return reply(value, () => original.apply(this, args), { isMocked });
    };
    replace(patches, owner, name, answered);
  };

interface QueryOptions {
  queryKey?: unknown;
  queryFn?: Callable | symbol;
}

/** Every query's options pass through this method of the client. */
export const answerQuery =
  ({ prototype }: { prototype: object }, pattern: unknown[], atOnce: boolean): Install =>
  (patches, value) => {
    const original = Reflect.get(prototype, 'defaultQueryOptions') as (
      options: unknown,
    ) => QueryOptions;
    const answered = (queryFn: QueryOptions['queryFn']): Callable =>
      Object.assign(
        (...args: unknown[]) => {
          answering.listener?.('query', [(args[0] as QueryOptions).queryKey]);
          return reply(value, () => (queryFn as Callable)(...args), { isMocked: isMock(queryFn) });
        },
        { isAnswered: true },
      );
    patches.set(prototype, 'defaultQueryOptions', function (this: unknown, given: unknown) {
      const options = original.call(this, given);
      const { queryKey, queryFn } = options;
      // A symbol says that the query is to be skipped.
      const isOurs = typeof queryFn !== 'symbol' && fitsKey(pattern, [queryKey].flat());
      if (!isOurs || (given as QueryOptions | undefined)?.queryFn?.hasOwnProperty('isAnswered'))
        return options;
      const isThere = atOnce && typeof value !== 'symbol';
      return {
        ...options,
        ...(isThere && { initialData: () => copyOf(value) }),
        queryFn: answered(queryFn),
      };
    });
  };

export interface EndpointsApi {
  endpoints: object;
  enhanceEndpoints(changes: never): unknown;
}

/** RTK Query shows an endpoint's definition only to a function that would enhance it. */
export const answerEndpoint =
  (api: EndpointsApi, name: string): Install =>
  (patches, value) => {
    const enhance = (definition: {
      query?: unknown;
      queryFn?: Callable;
      transformResponse?: Callable;
    }): void => {
      const { query, queryFn, transformResponse = (data) => data } = definition;
      const answered: Callable = (...args) => {
        const ask = async (): Promise<unknown> => {
          const asked = query
            ? (args[3] as Callable)((query as Callable)(args[0]))
            : queryFn!(...args);
          const { data, meta } = (await asked) as { data?: unknown; meta?: unknown };
          return data === undefined || !query ? data : transformResponse(data, meta, args[0]);
        };
        answering.listener?.(name, [args[0]]);
        return reply(value, ask).then(
          (data) => ({ data }),
          (error: Error) => ({ error: { status: 'FETCH_ERROR', error: error.message } }),
        );
      };
      patches.setAll(definition, { query: undefined, queryFn: answered });
    };
    // A hook's name does not tell whether its endpoint's starts with a capital.
    const known = [name, name.replace(/^./, (first) => first.toUpperCase())].find(
      (each) => each in api.endpoints,
    );
    if (known === undefined) throw new Error(`The API has no endpoint named "${name}".`);
    api.enhanceEndpoints({ endpoints: { [known]: enhance } } as never);
  };
