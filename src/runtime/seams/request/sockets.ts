import type { Socket } from 'node:net';
import { node } from '../../node.ts';
import type { Callable } from './wrap.ts';

interface Guard {
  /** Whether the network is closed now. It also hears of what is blocked. */
  blocks(what: string): boolean;
  openPorts: Set<number>;
}

type Binding = Record<string, { prototype: Record<string, Callable> }>;

const GUARD = Symbol.for('snappify.sockets');

const prototypeOf = (binding: string, name: string): Record<string, Callable> =>
  (Reflect.get(node!.process, 'binding') as (name: string) => Binding)(binding)[name]!.prototype;

/** `instead` gives undefined to let a call through. */
function before(
  owner: object,
  name: string,
  instead: (self: unknown, args: unknown[]) => unknown,
): void {
  const inner = Reflect.get(owner, name) as Callable;
  const apply = (_: Callable, self: unknown, args: unknown[]): unknown =>
    instead(self, args) ?? Reflect.apply(inner, self, args);
  Reflect.set(owner, name, new Proxy(inner, { apply }));
}

/** The port that a client's socket is really connected to. A mocked one only claims an address. */
function peerPortOf(socket: Socket, tcp: Record<string, Callable>): number | undefined {
  let handle = Reflect.get(socket, '_handle') as { _parent?: object } | undefined;
  while (handle?._parent) handle = handle._parent;
  const isClient = !Reflect.get(socket, 'server');
  if (!handle || !isClient || !Object.prototype.isPrototypeOf.call(tcp, handle)) return undefined;
  const peer: { port?: number } = {};
  tcp.getpeername!.call(handle, peer);
  return peer.port;
}

/**
 * Node's handles lie below every client and every mock, even one that takes the place of
 * `Socket.connect`. What is blocked stays pending.
 */
function install(guard: Guard): Guard {
  const { net, dns } = node!;
  const tcp = prototypeOf('tcp_wrap', 'TCP');
  const blocksPort = (port: unknown): boolean =>
    !guard.openPorts.has(port as number) && guard.blocks('a socket');
  for (const name of ['connect', 'connect6'])
    before(tcp, name, (_, [, , port]) => (blocksPort(port) ? 0 : undefined));
  before(prototypeOf('pipe_wrap', 'Pipe'), 'connect', () =>
    guard.blocks('a socket') ? 0 : undefined,
  );
  before(dns, 'lookup', (_, [host]) =>
    !net.isIP(String(host)) && guard.blocks(String(host)) ? {} : undefined,
  );
  for (const name of ['_write', '_writev'])
    before(net.Socket.prototype, name, (self) => {
      const port = peerPortOf(self as Socket, tcp);
      if (port === undefined || !blocksPort(port)) return undefined;
      // A connection that was kept alive. Its client must not hear of the end, or it would fail later.
      for (const event of ['error', 'end', 'close', 'timeout', 'data', 'readable'])
        (self as Socket).removeAllListeners(event);
      return (self as Socket).destroy();
    });
  return guard;
}

/** Node's modules outlive a test file's sandbox, so they are patched once, and ask the latest file. */
const sharedGuard = (): Guard =>
  ((node!.process as unknown as Record<symbol, Guard>)[GUARD] ??= install({
    blocks: () => false,
    openPorts: new Set(),
  }));

export const guardSockets = (blocks: Guard['blocks']): void => void (sharedGuard().blocks = blocks);

/** For Snappify's own connection. */
export const keepPortOpen = (port: number): void => void sharedGuard().openPorts.add(port);

/** Whether something has taken the place of Node's own `connect`, as MSW 3 does. */
export const areSocketsMocked = (): boolean =>
  node !== undefined &&
  !String(Reflect.get(node.net.Socket.prototype, 'connect')).includes('normalizedArgsSymbol');
