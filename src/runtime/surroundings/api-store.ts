type State = Record<string, unknown>;

/** What RTK Query's `createApi` gives. */
interface Api {
  reducerPath: string;
  reducer: (state: never, action: never) => unknown;
  middleware: unknown;
}

/** A store that starts from `state`, and in which only the queries of `apis` change. */
export function createApiStore<Store>(
  configureStore: (options: never) => Store,
  apis: Api[],
  state: object = {},
): Store {
  const others = Object.entries(state).filter(
    ([key]) => !apis.some(({ reducerPath }) => reducerPath === key),
  );
  const reducer = Object.fromEntries([
    ...others.map(([key, slice]) => [key, () => slice]),
    ...apis.map((api) => [api.reducerPath, api.reducer]),
  ]) as State;
  const middleware = (defaults: () => unknown[]): unknown[] =>
    defaults().concat(apis.map((api) => api.middleware));
  return configureStore({ reducer, middleware } as never);
}
