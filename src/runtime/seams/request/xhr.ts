import { isMock, type Patches } from '../../render/patches.ts';
import { absolute, jsonOf } from './bodies.ts';
import { exchange } from './exchange.ts';
import { isPlatformClass } from './is-platform.ts';
import { isClosed, isWatched, network } from './network.ts';
import { jsonReply, statusText, type Reply } from './server-reply.ts';
import { unwrapped, wrap, type Callable } from './wrap.ts';

interface Opened {
  method: string;
  address: string;
  headers: Map<string, string>;
}

/** What a request shows once it has ended. */
interface Ending {
  status: number;
  statusText: string;
  response: unknown;
  responseText: string;
  headers: string;
}

const NO_CONNECTION: Ending = {
  status: 0,
  statusText: '',
  response: '',
  responseText: '',
  headers: '',
};

const opened = new WeakMap<object, Opened>();

function endingOf({ responseType }: XMLHttpRequest, { status, type, body }: Reply): Ending {
  const bytes = (): Uint8Array<ArrayBuffer> =>
    Uint8Array.from(typeof body === 'string' ? new TextEncoder().encode(body) : body);
  const responseText = typeof body === 'string' ? body : new TextDecoder().decode(body);
  const forms: Record<string, () => unknown> = {
    json: () => jsonOf(body) ?? null,
    arraybuffer: () => bytes().buffer,
    blob: () => new Blob([bytes()], { type }),
  };
  return {
    status,
    statusText: statusText(status),
    response: forms[responseType] ? forms[responseType]() : responseText,
    responseText,
    headers: `content-type: ${type}\r\n`,
  };
}

function stateOf({ headers, ...ending }: Ending, address: string): object {
  const lines = headers.split('\r\n').map((line) => line.split(/: (.*)/));
  return {
    ...ending,
    readyState: 4,
    responseURL: absolute(address),
    getAllResponseHeaders: () => headers,
    getResponseHeader: (name: string) =>
      lines.find(([key]) => key!.toLowerCase() === name.toLowerCase())?.[1] ?? null,
  };
}

function end(request: XMLHttpRequest, asOpened: Opened, ending: Ending): void {
  // It has been aborted, or opened anew.
  if (opened.get(request) !== asOpened) return;
  for (const [key, value] of Object.entries(stateOf(ending, asOpened.address)))
    Object.defineProperty(request, key, { value, configurable: true });
  for (const type of ['readystatechange', ending.status === 0 ? 'error' : 'load', 'loadend'])
    request.dispatchEvent(new Event(type));
}

/** Asks the mocks below XHR through a second request, so that an answer can still take the first. */
function sendCopy(request: XMLHttpRequest, asOpened: Opened, body: unknown): Promise<Ending> {
  const { prototype } = XMLHttpRequest;
  const copy = new (prototype.constructor as typeof XMLHttpRequest)();
  const call = (name: string, ...args: unknown[]): unknown =>
    unwrapped(Reflect.get(prototype, name) as Callable).apply(copy, args);
  call('open', asOpened.method, absolute(asOpened.address));
  for (const header of asOpened.headers) call('setRequestHeader', ...header);
  copy.responseType = request.responseType;
  copy.withCredentials = request.withCredentials;
  return new Promise((resolve, reject) => {
    copy.addEventListener('error', () => reject(new Error('Request failed')));
    copy.addEventListener('load', () =>
      resolve({
        status: copy.status,
        statusText: copy.statusText,
        response: copy.response,
        responseText: /^(text)?$/.test(copy.responseType) ? copy.responseText : '',
        headers: copy.getAllResponseHeaders(),
      }),
    );
    call('send', body);
  });
}

function send(request: XMLHttpRequest, asOpened: Opened, body: unknown): boolean {
  const { method, address, headers } = asOpened;
  const handled = exchange<Ending>(
    { method, address, body, header: (name) => headers.get(name) },
    {
      isMocked: isClosed() && network.areSocketsMocked(),
      passOn: () => sendCopy(request, asOpened, body),
      isOk: ({ status }) => status < 300,
      resultOf: (reply) => endingOf(request, reply),
      failure: jsonReply({}, 500),
    },
  );
  void handled?.result.then(
    (ending) => end(request, asOpened, ending),
    () => end(request, asOpened, NO_CONNECTION),
  );
  return handled !== undefined;
}

export function watchXhr(patches: Patches): void {
  const present = Reflect.get(globalThis, 'XMLHttpRequest') as typeof XMLHttpRequest | undefined;
  if (!isPlatformClass(present) || isMock(Reflect.get(present!.prototype, 'send'))) return;
  /** `takes` tells whether the platform's own method is to be left out. */
  const before = (
    name: string,
    takes: (request: XMLHttpRequest, args: unknown[]) => unknown,
  ): void =>
    wrap(patches, present!.prototype, name, {
      apply: (inner, request: XMLHttpRequest, args) =>
        takes(request, args) === true ? undefined : Reflect.apply(inner, request, args),
    });
  before('open', (request, [method, address]) => {
    if (opened.has(request))
      for (const key of Object.keys(stateOf(NO_CONNECTION, '')))
        Reflect.deleteProperty(request, key);
    opened.set(request, {
      method: String(method).toUpperCase(),
      address: String(address),
      headers: new Map(),
    });
  });
  before('setRequestHeader', (request, [name, value]) =>
    opened.get(request)?.headers.set(String(name).toLowerCase(), String(value)),
  );
  before('abort', (request) => void opened.delete(request));
  before('send', (request, [body]) => {
    const asOpened = opened.get(request);
    return isWatched() && (asOpened ? send(request, asOpened, body) : isClosed());
  });
}
