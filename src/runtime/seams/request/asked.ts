import { network } from './network.ts';

/** A request or a stream that the project's code asked for. */
export interface AskedRequest {
  /** A stream is a WebSocket or an EventSource. */
  kind: 'request' | 'stream';
  method: string;
  address: string;
  body?: string;
  /** Where it was asked for. Empty unless `requestStacks` is on. */
  stack: string;
  /** Whether one of the case's answers, or a mock of the user's, took it on. */
  isAnswered: boolean;
}

const STACK_FRAMES = 40;

/** Stacks take time, which only a search should pay. */
export const requestStacks = { isOn: false };

/** With `wrap`, `response.json()` of an answered `fetch` resolves to what that makes of the data. */
export const replyObserver: { wrap?: (data: unknown, asked: AskedRequest) => unknown } = {};

/** What the current or latest mount asked for, after what modules asked for as they loaded and never got. */
export const askedRequests = (): readonly AskedRequest[] => [
  ...network.early.map(({ asked }) => asked),
  ...network.asked,
];

export function stackHere(frames = STACK_FRAMES): string {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = frames;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = limit;
  return stack;
}

export function noteAsked(request: Omit<AskedRequest, 'stack' | 'isAnswered'>): AskedRequest {
  const asked = { ...request, stack: requestStacks.isOn ? stackHere() : '', isAnswered: false };
  if (network.isMounted) network.asked.push(asked);
  return asked;
}
