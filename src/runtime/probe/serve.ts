import net from 'node:net';
import path from 'node:path';
import readline from 'node:readline';
import { PROBE_ADDRESS, type Address, type Greeting, type Order } from '../../model/probe.ts';
import { realProcess } from '../render/host.ts';
import type { Exports } from '../runner.ts';
import { carryOut } from './carry-out.ts';

/** Babel's and SWC's reading of a CommonJS module. Getters stay lazy, as React Native's must. */
const withDefault = (loaded: Exports): Exports =>
  loaded.__esModule || Reflect.get(loaded, Symbol.toStringTag) === 'Module'
    ? loaded
    : (Object.create(loaded, { default: { value: loaded } }) as Exports);

/** Renders the CLI's orders, a line of JSON each, until it hangs up. `load` is the probe file's own. */
export async function serve(load: (specifier: string) => unknown): Promise<void> {
  const address = realProcess.env[PROBE_ADDRESS];
  // A runner that the user has watching may come across the file too.
  if (address === undefined) return;
  const { port, token, root } = JSON.parse(address) as Address;
  const socket = net.connect({ port, host: '127.0.0.1', noDelay: true });
  const send = (message: object): void => void socket.write(`${JSON.stringify(message)}\n`);
  const loadModule = async (from: string): Promise<Exports> =>
    withDefault((await load(from.startsWith('./') ? path.join(root, from) : from)) as Exports);

  send({ token, pid: realProcess.pid } satisfies Greeting);
  for await (const line of readline.createInterface({ input: socket }))
    send(await carryOut(JSON.parse(line) as Order, loadModule));
  socket.destroy();
}
