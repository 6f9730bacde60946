import { answerOf } from '../../../model/data.ts';
import { callOf, importOf, objectOf } from '../../../model/value.ts';
import type { Asked } from '../../learn/draft.ts';
import { type Frame, isDirect } from './callers.ts';
import { exportOf, type Name, type Project } from './names.ts';

const hasMethods = (value: unknown, ...methods: string[]): boolean =>
  methods.every((name) => typeof Reflect.get(Object(value), name) === 'function');

const packageOf = ([frame]: Frame[]): string | undefined =>
  /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(frame?.file.replaceAll('\\', '/') ?? '')?.[1];

interface CachedQuery {
  queryKey: unknown[];
  options: { queryFn?: unknown };
}

/** A query with no function reads what another component has fetched, and so makes no request to be seen. */
export function queriesLeftToOthers(client: unknown, frames: Frame[]): Asked[] {
  const from = hasMethods(client, 'getQueryCache') && packageOf(frames);
  const queries = from
    ? (client as { getQueryCache(): { getAll(): CachedQuery[] } }).getQueryCache().getAll()
    : [];
  return queries.flatMap(({ queryKey: [first], options }): Asked[] =>
    options.queryFn === undefined && typeof first === 'string'
      ? [
          {
            seam: 'request',
            word: first,
            isUnmet: true,
            answer: callOf(
              answerOf('query'),
              importOf(from as string, 'QueryClient'),
              [first],
              objectOf({ atOnce: true }),
            ),
          },
        ]
      : [],
  );
}

/** The package whose context holds a store of actions and reducers. Its state is what the project reads. */
export function packageOfStore(value: unknown, frames: Frame[]): string | undefined {
  if (
    isDirect(frames) ||
    !hasMethods(Reflect.get(Object(value), 'store'), 'getState', 'dispatch', 'replaceReducer')
  )
    return undefined;
  return packageOf(frames);
}

/** The exported store that has this `subscribe`, if its state can be set. */
export async function storeWith(subscribe: unknown, project: Project): Promise<Name | undefined> {
  const member = exportOf(project, subscribe, { orMember: true });
  if (!member?.members) return undefined;
  const store = (await project.load(member.from))[member.name];
  return hasMethods(store, 'getState', 'setState')
    ? [importOf(member.from, member.name)]
    : undefined;
}
