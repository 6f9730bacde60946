import { answering, copyOf, isFailure, LOADING_MARK } from '../../data/reply.ts';
import type { Patches } from '../../render/patches.ts';
import { noteAsked } from './asked.ts';
import { isPlatformClass } from './is-platform.ts';
import { answerFor, isClosed, isWatched, keepWaiting, network } from './network.ts';
import { requestLine } from './request-line.ts';
import { wrap, wrapperOf, type Callable } from './wrap.ts';

type Listener = ((event: object) => void) | { handleEvent(event: object): void };

const STATES = {
  WebSocket: { CONNECTING: 0, OPEN: 1, CLOSING: 2, CLOSED: 3 },
  EventSource: { CONNECTING: 0, OPEN: 1, CLOSED: 2 },
};
type StreamName = keyof typeof STATES;

function defineAll<Members extends object>(target: object, members: Members): Members {
  for (const [key, value] of Object.entries(members))
    Object.defineProperty(target, key, { value, writable: true, configurable: true });
  return target as Members;
}

/** A stream that connects to nothing, and a function that plays an answer's value on it. */
function createStream(name: StreamName, url: string, prototype: object) {
  const { CONNECTING, OPEN, CLOSED } = STATES[name];
  let listeners: { type: string; listener: Listener; once?: boolean }[] = [];
  const removeEventListener = (type: string, listener: Listener): void => {
    listeners = listeners.filter((each) => each.type !== type || each.listener !== listener);
  };
  const stream = defineAll(Object.create(prototype) as object, {
    ...STATES[name],
    onopen: null,
    onmessage: null,
    onerror: null,
    onclose: null,
    binaryType: 'blob',
    bufferedAmount: 0,
    protocol: '',
    withCredentials: false,
    url,
    readyState: CONNECTING,
    removeEventListener,
    addEventListener(type: string, listener: Listener, options?: { once?: boolean }) {
      removeEventListener(type, listener);
      listeners.push({ type, listener, once: options?.once });
    },
    dispatchEvent(event: { type: string }) {
      (Reflect.get(stream, `on${event.type}`) as Callable | null)?.call(stream, event);
      for (const { type, listener, once } of listeners.filter((each) => each.type === event.type)) {
        if (once) removeEventListener(type, listener);
        if (typeof listener === 'function') listener.call(stream, event);
        else listener.handleEvent(event);
      }
      return true;
    },
    send: (data: unknown): void =>
      network.isInModuleTimer()
        ? undefined
        : network.journal?.note(requestLine('send to', url, data)),
    close: (): void => void (stream.readyState = CLOSED),
  });
  const emit = (type: string, details: object = {}): void => {
    const event = typeof Event === 'function' ? new Event(type) : { type };
    defineAll(event, { ...details, target: stream, currentTarget: stream });
    stream.dispatchEvent(event);
  };
  // Each in a task of its own, so that effects can run between them.
  const later = (work: () => void): void =>
    void setTimeout(() => {
      answering.given += 1;
      if (stream.readyState !== CLOSED) work();
    });
  const fail = (): void => {
    stream.readyState = CLOSED;
    emit('error');
    if (name === 'WebSocket') emit('close', { code: 1006, reason: '', wasClean: false });
  };
  const deliver = (value: unknown): void => {
    const data = typeof value === 'string' ? value : JSON.stringify(copyOf(value));
    stream.readyState = OPEN;
    emit('open');
    later(() => emit('message', { data, origin: '', lastEventId: '' }));
  };
  const play = (value: unknown): void => {
    if (value !== LOADING_MARK) later(isFailure(value) ? fail : () => deliver(value));
  };
  return { stream, play };
}

const handlerFor = (name: StreamName): ProxyHandler<Callable> => ({
  construct(inner, args, subclass) {
    const connect = (): object => Reflect.construct(inner, args, subclass) as object;
    if (!isWatched()) return connect();
    const asked = noteAsked({ kind: 'stream', method: 'GET', address: String(args[0]) });
    const answer = answerFor(asked);
    if (!answer && !isClosed() && !network.journal?.isOpen) return connect();
    const { stream, play } = createStream(name, asked.address, subclass.prototype as object);
    const give = ({ value }: { value: unknown }): void => {
      asked.isAnswered = true;
      play(value);
    };
    if (answer) give(answer);
    else if (isClosed()) keepWaiting({ asked, give });
    return stream;
  },
});

export function watchStreams(patches: Patches): void {
  for (const name of Object.keys(STATES) as StreamName[]) {
    const present: unknown = Reflect.get(globalThis, name);
    if (isPlatformClass(present)) wrap(patches, globalThis, name, handlerFor(name));
    if (present !== undefined || !isClosed()) continue;
    const absent = Object.assign(function () {}, STATES[name]);
    let given: unknown;
    const standIn = wrapperOf(absent, handlerFor(name));
    // The user's other tests must go on finding none.
    patches.define(globalThis, name, {
      get: () => given ?? (isClosed() ? standIn : undefined),
      set: (value: unknown) => (given = value),
    });
  }
}
