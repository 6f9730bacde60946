import { spawn, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import net from 'node:net';
import os from 'node:os';
import readline from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { hasEnded } from '../../model/support/process.ts';
import { builtFile } from '../../project/built-file.ts';
import type { Command } from '../../project/runner-command.ts';
import { failedOutcome, MARKED_SOURCES, PROBE_ADDRESS } from '../messages.ts';
import type { Address, Greeting, Outcome, RenderRequest } from '../messages.ts';
import type { ProbeFiles } from './probe-files.ts';

/** For a render that shows no sign of life, for a start or an import, and for the teardown. */
const WAIT_SECONDS = { render: 10, load: 180, stop: 5 };
const KEPT_OUTPUT = 4000;

/** On a busy machine, transforming one large module can outlast the usual patience. */
const slowdown = (): number =>
  Math.min(5, Math.max(1, os.loadavg()[0]! / os.availableParallelism()));

/** One running test runner that renders what it is asked to. */
export class Probe {
  /** The end of what the runner printed. */
  output = '';
  isAlive = true;
  renders = 0;
  private readonly child: ChildProcess;
  private readonly ended: Promise<unknown>;
  private readonly token = randomUUID();
  private socket?: net.Socket;
  private workerPid?: number;
  private watchdog?: NodeJS.Timeout;
  private deliver?: (line: string | undefined) => void;

  private constructor(
    root: string,
    { command, args, cwd, env: scripted }: Command,
    private readonly files: ProbeFiles,
    private readonly server: net.Server,
  ) {
    const { port } = server.address() as net.AddressInfo;
    const preload = `--require ${JSON.stringify(builtFile('cjs/entries/probe-preload.js'))}`;
    const env = {
      // Otherwise styled-components has jsdom parse its whole sheet again for each new rule.
      SC_DISABLE_SPEEDY: 'false',
      ...process.env,
      ...scripted,
      NODE_OPTIONS: `${scripted.NODE_OPTIONS ?? process.env.NODE_OPTIONS ?? ''} ${preload}`,
      [PROBE_ADDRESS]: JSON.stringify({
        port,
        token: this.token,
        root,
        pid: process.pid,
      } satisfies Address),
      [MARKED_SOURCES]: files.markedSources,
    };
    this.child = spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
    for (const stream of [this.child.stdout!, this.child.stderr!])
      stream.setEncoding('utf8').on('data', (text: string) => this.hear(text));
    this.ended = once(this.child, 'exit')
      .catch((error: Error) => this.hear(error.message))
      .then(() => this.kill());
    server.on('connection', (socket) => this.admit(socket));
  }

  static async spawn(root: string, command: Command, files: ProbeFiles): Promise<Probe> {
    const server = net.createServer({ noDelay: true });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return new Probe(root, command, files, server);
  }

  /** Whether the runner got as far as the probe's test. */
  async isReady(): Promise<boolean> {
    await this.nextLine(WAIT_SECONDS.load);
    this.files.remove();
    return this.isAlive;
  }

  async render(request: RenderRequest): Promise<Outcome> {
    this.renders += 1;
    this.socket?.write(`${JSON.stringify(request)}\n`);
    const reply = await this.nextLine(WAIT_SECONDS.render * slowdown());
    if (typeof reply === 'string') return JSON.parse(reply) as Outcome;
    const cause = reply.hasHung ? 'the render never ends' : "the render ends the runner's process";
    return { ...failedOutcome(cause), isFatal: true };
  }

  /** Lets the runner end by itself, so that the project's global teardown runs. */
  async stop(): Promise<void> {
    this.socket?.end();
    const timer = setTimeout(() => this.kill(), WAIT_SECONDS.stop * 1000);
    await this.ended;
    clearTimeout(timer);
  }

  kill(): void {
    if (!this.isAlive) return;
    this.isAlive = false;
    this.child.kill('SIGKILL');
    if (this.workerPid && !hasEnded(this.workerPid)) process.kill(this.workerPid, 'SIGKILL');
    this.server.close();
    this.socket?.destroy();
    this.files.remove();
    this.deliver?.(undefined);
  }

  private hear(text: string): void {
    if (text.includes('\0')) this.watchdog?.refresh();
    const printed = stripVTControlCharacters(text.replaceAll('\0', ''));
    this.output = (this.output + printed).slice(-KEPT_OUTPUT);
  }

  /** Any program on the machine can reach the port, so the first line must hold the token. */
  private admit(socket: net.Socket): void {
    const lines = readline.createInterface({ input: socket }).on('error', () => socket.destroy());
    lines.once('line', (greeting) => {
      if (!greeting.includes(this.token) || this.socket) return void socket.destroy();
      this.socket = socket;
      this.workerPid = (JSON.parse(greeting) as Greeting).pid;
      socket.on('close', () => this.deliver && this.kill());
      lines.on('line', (line) => this.deliver?.(line));
      this.deliver?.(greeting);
    });
  }

  private nextLine(seconds: number): Promise<string | { hasHung: boolean }> {
    if (!this.isAlive) return Promise.resolve({ hasHung: false });
    return new Promise((resolve) => {
      let hasHung = false;
      const giveUp = (): void => {
        hasHung = true;
        this.kill();
      };
      const timers = [seconds, WAIT_SECONDS.load].map((limit) => setTimeout(giveUp, limit * 1000));
      this.watchdog = timers[0];
      this.deliver = (line) => {
        timers.forEach(clearTimeout);
        this.watchdog = this.deliver = undefined;
        resolve(line ?? { hasHung });
      };
    });
  }
}
