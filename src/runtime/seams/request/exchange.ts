import { hasServiceWorker, reply, SERVER_ERROR_MARK } from '../../data/reply.ts';
import { noteAsked, type AskedRequest } from './asked.ts';
import { textOf } from './bodies.ts';
import { answerFor, isClosed, keepWaiting, network, type NetworkAnswer } from './network.ts';
import { requestLine } from './request-line.ts';
import { jsonReply, replyWithStatus, type Reply, type Sent } from './server-reply.ts';
import { usualReplyTo } from './usual-reply.ts';

/** What `fetch` and XHR each do in their own way. */
export interface Transport<Result> {
  /** Whether a mock of the user's would get what is passed on. */
  isMocked: boolean;
  passOn(): Promise<Result>;
  isOk(result: Result): boolean;
  resultOf(reply: Reply, answered?: AskedRequest): Result;
  /** What `pending.fail()` gives. Default: a rejection. */
  failure?: Reply;
}

export function noteSent({ method, address, body }: Sent): AskedRequest {
  network.journal?.note(requestLine(method, address, body));
  const text = textOf(body);
  return noteAsked({ kind: 'request', method, address, ...(text !== undefined && { body: text }) });
}

function give<Result>(
  answer: NetworkAnswer,
  [sent, asked]: [Sent, AskedRequest],
  transport: Transport<Result>,
): Promise<Result> {
  asked.isAnswered = true;
  if (answer.value === SERVER_ERROR_MARK)
    return Promise.resolve(transport.resultOf(replyWithStatus(sent, 500)));
  // A handler of the user's that refuses the request does not count.
  const theirs = (): unknown =>
    transport.isMocked || hasServiceWorker()
      ? transport.passOn().then((result) => (transport.isOk(result) ? result : undefined))
      : undefined;
  const wrap = (data: unknown): Result => transport.resultOf(jsonReply(answer.bodyOf(data)), asked);
  return reply(answer.value, theirs, { wrap }) as Promise<Result>;
}

/** Waits for a later step to end it. */
const hold = <Result>(sent: Sent, transport: Transport<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    const end = (given: Reply): void => resolve(transport.resultOf(given));
    network.journal!.waitFor({
      succeed: () => end(jsonReply(usualReplyTo(sent.address, sent.body))),
      fail: () =>
        transport.failure ? end(transport.failure) : reject(new Error('Request failed')),
      respond: (status) => end(replyWithStatus(sent, status)),
    });
  });

function askMock<Result>(asked: AskedRequest, transport: Transport<Result>): Promise<Result> {
  const result = transport.passOn();
  // A mock may return anything.
  if (typeof result?.then !== 'function') return result;
  const { asked: ofMount, isMounted } = network;
  return result.then(
    (given) => ((asked.isAnswered = true), given),
    (error: unknown) => {
      // What a mock passed on is blocked, and fails long after, in some other test or at teardown.
      if (isMounted && !(network.isMounted && network.asked === ofMount))
        return new Promise<never>(() => {});
      asked.isAnswered = true;
      throw error;
    },
  );
}

/** Every request passes through here. Gives undefined for one that may leave, as on a story's page. */
export function exchange<Result>(
  sent: Sent,
  transport: Transport<Result>,
): { result: Promise<Result> } | undefined {
  if (network.isInModuleTimer() && isClosed()) return { result: new Promise(() => {}) };
  const asked = noteSent(sent);
  const answer = answerFor(asked);
  if (answer) return { result: give(answer, [sent, asked], transport) };
  if (transport.isMocked) return { result: askMock(asked, transport) };
  if (network.journal?.isOpen) return { result: hold(sent, transport) };
  if (!isClosed()) return undefined;
  return {
    result: new Promise((resolve) =>
      keepWaiting({ asked, give: (late) => resolve(give(late, [sent, asked], transport)) }),
    ),
  };
}
