import { SnappifyError } from '../../model/errors.ts';
import { Patches } from '../render/patches.ts';
import { answerExternalStore } from '../seams/external-store.ts';
import {
  answerHook,
  answerListener,
  answerPromise,
  answerReturn,
  answerStandIns,
  type Imported,
} from '../seams/imports/answers.ts';
import { answerMembers } from '../seams/members.ts';
import { answerElement } from '../seams/page-element.ts';
import { answerMessage, answerOperation, answerRequest } from '../seams/request/answers.ts';
import { answerScreenWidth } from '../seams/screen-width.ts';
import { answerSearchParam } from '../seams/search-param.ts';
import { answerCookie, answerStorage } from '../seams/storage.ts';
import { answerVariable } from '../seams/variable.ts';
import { weightOf } from './patterns.ts';
import { answering, FAILED_MARK, LOADING_MARK, SERVER_ERROR_MARK } from './reply.ts';
import { answerEndpoint, answerMethod, answerQuery, type EndpointsApi } from './requests.ts';
import {
  answerStore,
  overlayAtom,
  overlayContext,
  overlayRedux,
  overlaySwr,
  type Overlay,
  type StateStore,
} from './state.ts';

export type Install = (patches: Patches, value: unknown) => void;

/** A request that never ends, or one that fails. */
export type NoData = typeof LOADING_MARK | typeof FAILED_MARK | typeof SERVER_ERROR_MARK;

/** Data for a component, and the place where it is handed in. */
export interface Answer<Data = unknown> {
  value: Data | NoData;
  install?: Install;
  overlay?: Overlay;
  /** Which part of the route it is. */
  route?: 'loaderData' | 'search';
  /** Of two answers that fit one call, the heavier is given. */
  weight?: number;
}

export const isAnswer = (value: unknown): value is Answer =>
  typeof value === 'object' && value !== null && ANSWER in value;

const ANSWER = Symbol.for('snappify.answer');
const GIVEN_WEIGHT = 10_000;

const make = <Data>(value: Data | NoData, rest: Omit<Answer, 'value'>): Answer<Data> =>
  ({ [ANSWER]: true, value, ...rest }) as Answer<Data>;

/** The ways to give a component data without a server. The value comes last. */
export const answer = {
  loading: LOADING_MARK,
  /** The request gets no reply: `fetch` rejects. */
  failed: FAILED_MARK,
  /** The server answers 500. A method rejects with an error that has `status` and `response`. */
  serverError: SERVER_ERROR_MARK,
  /** An answer from the config. It comes before any other that fits. */
  given(own: { value: unknown }): Answer {
    if (!isAnswer(own))
      throw new SnappifyError({
        cause: 'An entry of "supply" is no answer.',
        remedy: "Write it as answer.request('/api/user', { name: 'Ada' }).",
      });
    // The lightest overlay stands innermost.
    return { ...own, weight: (own.weight ?? 0) + (own.overlay ? -0.5 : GIVEN_WEIGHT) };
  },

  /** A function for a context or a store. An interaction's snapshot holds its calls under this name. */
  recorded:
    <Result = void>(name: string, result?: Result) =>
    (...args: unknown[]): Result => {
      answering.listener?.(name, args);
      return result as Result;
    },

  /** What a client's method or a module's function resolves to; with a pattern, only for that address. */
  method: <Data>(
    owner: object,
    name: string,
    ...rest: [Data | NoData] | [pattern: string, Data | NoData]
  ): Answer<Data> => {
    const pattern = rest.length > 1 ? (rest[0] as string) : undefined;
    return make(rest.at(-1) as Data, {
      install: answerMethod(owner, name, pattern),
      weight: weightOf(pattern),
    });
  },
  /** What a function or a hook returns where the project's code imports and calls it. */
  returns: <Data>(callee: Imported, value: Data): Answer<Data> =>
    make(value, { install: answerReturn(callee) }),
  /** Members that are laid over what such a hook really returns, or a value in place of that. */
  hook: <Data>(hook: Imported, value: Data): Answer<Data> =>
    make(value, { install: answerHook(hook) }),
  /** What such a function's promise gives. */
  resolves: <Data>(callee: Imported, value: Data | NoData): Answer<Data> =>
    make(value, { install: answerPromise(callee) }),
  /** What such a function tells the listener that it is given, once. */
  emits: <Data>(callee: Imported, value: Data | NoData): Answer<Data> =>
    make(value, { install: answerListener(callee) }),
  /** In place of each of these components of a package, an element with its name, plain props and children. */
  standIns: (components: Record<string, unknown>): Answer<Record<string, unknown>> =>
    make(components, { install: answerStandIns }),
  /** The JSON that `fetch` or XHR gets for an address, such as `/api/users/*`. */
  request: <Data>(pattern: string, value: Data | NoData): Answer<Data> =>
    make(value, { install: answerRequest(pattern), weight: weightOf(pattern) }),
  /** The one message of a WebSocket or an EventSource: a string as it is, and other data as JSON. */
  message: <Data>(pattern: string, value: Data | NoData): Answer<Data> =>
    make(value, { install: answerMessage(pattern), weight: weightOf(pattern) }),
  /** The data of a GraphQL operation. */
  operation: <Data>(name: string, value: Data | NoData): Answer<Data> =>
    make(value, { install: answerOperation(name) }),
  /** What TanStack Query gets for the keys that start like `key`; with `atOnce`, from the first render on. */
  query: <Data>(
    QueryClient: { prototype: object },
    key: unknown[],
    ...rest: [Data | NoData] | [options: { atOnce: true }, Data | NoData]
  ): Answer<Data> =>
    make(rest.at(-1) as Data, {
      install: answerQuery(QueryClient, key, rest.length > 1),
      weight: weightOf(key),
    }),
  swr: <Data>(SWRConfig: unknown, key: unknown, value: Data | NoData): Answer<Data> =>
    make(value, { overlay: overlaySwr(SWRConfig, key), weight: weightOf(key) }),
  /** The data of an endpoint of RTK Query. */
  endpoint: <Data>(api: EndpointsApi, name: string, value: Data | NoData): Answer<Data> =>
    make(value, { install: answerEndpoint(api, name) }),
  /** What `useLoaderData` gives. */
  loader: <Data>(value: Data): Answer<Data> => make(value, { route: 'loaderData' }),
  /** The address's search parameters. Under Next.js, its `useSearchParams` comes first. */
  search: (
    ...rest: [Record<string, string>] | [hook: () => unknown, Record<string, string>]
  ): Answer<Record<string, string>> =>
    rest.length === 1
      ? make(rest[0], { route: 'search' })
      : make(rest[1], {
          overlay: overlayContext(
            rest[0],
            (_, given) => new URLSearchParams(given as Record<string, string>),
          ),
        }),
  /**
   * Members of a context's value. `source` is the context, or a hook or a component that reads it.
   * Where that reads several, `place` counts them from 0.
   */
  context<Data>(source: object, ...rest: [Data] | [place: number, Data]): Answer<Data> {
    const place = rest.length > 1 ? (rest[0] as number) : 0;
    // The hook gets that far only inside the earlier ones.
    return make(rest.at(-1) as Data, {
      overlay: overlayContext(source, undefined, place),
      weight: -place,
    });
  },

  /** One search parameter, for any router and for `location.search`. */
  searchParam: (name: string, value: string): Answer<string> =>
    make(value, { install: answerSearchParam(name) }),

  /** An item of `localStorage`: a string as it is, and other data as JSON. */
  localStorage: <Data>(key: string, value: Data): Answer<Data> =>
    make(value, { install: answerStorage('localStorage', key) }),

  sessionStorage: <Data>(key: string, value: Data): Answer<Data> =>
    make(value, { install: answerStorage('sessionStorage', key) }),

  /** A cookie of the page: a string as it is, and other data as JSON. */
  cookie: <Data>(name: string, value: Data): Answer<Data> =>
    make(value, { install: answerCookie(name) }),

  /** The window's width in pixels, for `innerWidth` and `matchMedia`. */
  screenWidth: (pixels: number): Answer<number> => make(pixels, { install: answerScreenWidth }),

  /** An environment variable, for code that reads it during the render. */
  variable: (name: string, value: string): Answer<string> =>
    make(value, { install: answerVariable(name) }),

  /** An empty element with this id in the page, such as the target of a portal. */
  element: (id: string): Answer<string> => make(id, { install: answerElement }),

  /** Members of an object that a module exports, such as an observable store or a client. */
  members: <Data extends object>(owner: object, value: Data): Answer<Data> =>
    make(value, { install: answerMembers(owner) }),

  /** What `useSyncExternalStore` gives. `source` is its `getSnapshot`, or a hook that calls it. */
  externalStore: <Data>(source: (...args: never[]) => unknown, value: Data): Answer<Data> =>
    make(value, { install: answerExternalStore(source) }),

  /** Parts of the Redux state. `library` is all of `react-redux`. */
  redux: <Data>(library: { Provider: unknown; useStore: unknown }, value: Data): Answer<Data> =>
    make(value, { overlay: overlayRedux(library) }),
  /** Members of a Zustand store's state. */
  store: <Data>(store: StateStore, value: Data): Answer<Data> =>
    make(value, { install: answerStore(store) }),
  /** The value of an atom. `useStore` is Jotai's. */
  atom: <Data>(
    useStore: Parameters<typeof overlayAtom>[0],
    atom: object,
    value: Data,
  ): Answer<Data> => make(value, { overlay: overlayAtom(useStore, atom) }),
} as const;
