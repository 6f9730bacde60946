import { isPlain, tagOf } from '../../model/support/objects.ts';
import { keyText } from '../../model/support/text.ts';
import { serverError } from '../data/reply.ts';
import { nameOfType } from '../render/elements.ts';

const MAX_DEPTH = 3;
const MAX_ITEMS = 12;
const MAX_TEXT = 300;

/** A value as a snapshot tells it: an event or a node in a word or two, and data whole. */
export function brief(value: unknown, depth = 0): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > MAX_TEXT ? `${value.slice(0, MAX_TEXT)}...` : value);
  if (typeof value === 'function') return '[function]';
  if (typeof value !== 'object' || value === null) return String(value);
  const { type, target, localName, name, message } = value as Record<string, unknown>;
  if ('preventDefault' in value || 'nativeEvent' in value) {
    const { value: text, checked, type: kind } = Object(target) as HTMLInputElement;
    const held = /^(change|input)$/.test(String(type))
      ? ` ${brief(/^(checkbox|radio)$/.test(kind) ? checked : text)}`
      : '';
    return `[${typeof type === 'string' ? `${type} ` : ''}event${held}]`;
  }
  if (typeof localName === 'string') return `<${localName}>`;
  if ('$$typeof' in value) return '[element]';
  const tag = tagOf(value);
  if (tag === 'Date') return String((value as Date).toJSON());
  if (tag === 'Error' || tag === 'File')
    return `[${tag} ${brief(tag === 'File' ? name : message)}]`;
  if (depth > MAX_DEPTH) return '...';
  const list = (parts: string[]): string =>
    [...parts.slice(0, MAX_ITEMS), ...(parts.length > MAX_ITEMS ? ['...'] : [])].join(', ');
  if (/^(Array|Set|FileList)$/.test(tag))
    return `[${list(Array.from(value as unknown[], (item) => brief(item, depth + 1)))}]`;
  const isListed = /^(Map|FormData|URLSearchParams)$/.test(tag);
  if (!isListed && !isPlain(value)) return `[${nameOfType(value.constructor)}]`;
  const entries = isListed ? [...(value as Map<string, unknown>)] : Object.entries(value);
  return entries.length === 0
    ? '{}'
    : `{ ${list(entries.map(([key, part]) => `${keyText(String(key))}: ${brief(part, depth + 1)}`))} }`;
}

const callLine = (name: string, args: unknown[]): string =>
  `${name}(${args
    .slice(0, args.findLastIndex((arg) => arg !== undefined) + 1)
    .map((arg) => brief(arg))
    .join(', ')})`;

/** Whether `later` is `earlier` with one more character, as each key of a typed text gives. */
function isOneKeyLater(earlier: string, later: string): boolean {
  if (later.length !== earlier.length + 1) return false;
  let same = 0;
  while (earlier[same] === later[same]) same++;
  return earlier.slice(same) === later.slice(same + 1);
}

interface Waiting {
  succeed(): void;
  fail(): void;
  /** As a server's reply with this status would. */
  respond(status: number): void;
}

/** What a component does in answer to a user: its calls, its requests, and where it would go. */
export class Journal {
  /** What it does while it mounts is not taken down. */
  isOpen = false;
  private lines: string[] = [];
  private waitedFor: string[] = [];
  private readonly effects = new Set<string>();
  private waiting: Waiting[] = [];

  /** How many lines it has been told, repeated ones too. */
  count = 0;
  /** Called when an effect becomes one of its lines. */
  onEffect?: () => void;

  get isWaiting(): boolean {
    return this.waiting.length > 0;
  }

  note(line: string): void {
    this.count += 1;
    if (this.isOpen && this.lines.at(-1) !== line) this.lines.push(line);
  }

  noteCall(name: string, args: unknown[]): void {
    if (this.isOpen) this.note(callLine(name, args));
  }

  /** A call beside the page. One that `isWaitedFor` is told only if nothing else says what came of it. */
  noteEffect(name: string, args: unknown[], isWaitedFor: boolean): void {
    if (!this.isOpen) return;
    const line = callLine(name, args);
    this.effects.add(line);
    const lines = isWaitedFor ? this.waitedFor : this.lines;
    if (isOneKeyLater(lines.at(-1) ?? '', line)) lines.pop();
    if (lines.at(-1) !== line) lines.push(line);
  }

  /** The lines since the last call. An effect before a request is only the way to that. */
  take(): string[] {
    const [lines, waitedFor] = [this.lines.splice(0), this.waitedFor.splice(0)];
    const request = lines.findLastIndex((line) => /^[A-Z]+ /.test(line));
    const told = (lines.length > 0 ? lines : waitedFor).filter(
      (line, at) => at > request || !this.effects.has(line),
    );
    if (told.some((line) => this.effects.has(line))) this.onEffect?.();
    return told;
  }

  waitFor(waiting: Waiting): void {
    if (this.isOpen) this.waiting.push(waiting);
  }

  /** A promise that a later step ends. */
  hold<Result>(
    make: () => Result | PromiseLike<Result>,
    error: (status?: number) => Error = (status) =>
      status === undefined ? new Error('Request failed') : serverError(status),
  ): Promise<Result> {
    return new Promise((resolve, reject) =>
      this.waitFor({
        succeed: () => resolve(make()),
        fail: () => reject(error()),
        respond: (status) => (status < 400 ? resolve(make()) : reject(error(status))),
      }),
    );
  }

  end(outcome: 'succeed' | 'fail' | number): void {
    for (const each of this.waiting.splice(0))
      if (typeof outcome === 'number') each.respond(outcome);
      else each[outcome]();
  }
}
