import net from 'node:net';
import readline from 'node:readline';
import { asModule, specifierOf, type Exports } from '../../runtime/modules.ts';
import { node } from '../../runtime/node.ts';
import { keepPortOpen } from '../../runtime/seams/request/sockets.ts';
import { PROBE_ADDRESS, type Address, type Greeting, type RenderRequest } from '../messages.ts';
import { endWithCli } from './end-with-cli.ts';
import { nameIfLinked } from './name-linked.ts';
import { renderRequest } from './render-request.ts';

/** Renders the CLI's requests, a line of JSON each, until it hangs up. `load` is the probe file's own. */
export async function serve(load: (specifier: string) => unknown): Promise<void> {
  const address = node!.process.env[PROBE_ADDRESS];
  // A runner that the user has watching may come across the file too.
  if (address === undefined) return;
  const { port, token, root, pid } = JSON.parse(address) as Address;
  const watcher = endWithCli(pid);
  keepPortOpen(port);
  const socket = net.connect({ port, host: '127.0.0.1', noDelay: true });
  const send = (message: object): void => void socket.write(`${JSON.stringify(message)}\n`);
  const loadModule = async (from: string): Promise<Exports> => {
    await nameIfLinked(root, from, load);
    return asModule(await load(specifierOf(root, from)));
  };

  send({ token, pid: node!.process.pid } satisfies Greeting);
  for await (const line of readline.createInterface({ input: socket }))
    send(await renderRequest(JSON.parse(line) as RenderRequest, { root, load: loadModule }));
  socket.destroy();
  await watcher.terminate();
}
