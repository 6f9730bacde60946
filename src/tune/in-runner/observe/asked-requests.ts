import { answerOf } from '../../../model/data.ts';
import { callOf } from '../../../model/value.ts';
import { operationOf } from '../../../runtime/seams/request/answers.ts';
import type { AskedRequest } from '../../../runtime/seams/request/asked.ts';
import type { Asked } from '../../learn/draft.ts';

/** An id in an address changes with the props, so any text may stand there. */
function patternOf(address: string): string {
  const bare = address.replace(/^\w+:\/\/[^/]*|[?#].*/gs, '');
  const parts = bare
    .split('/')
    .map((part) => (/\d|%20| /.test(part) && !/^v\d+$/.test(part) ? '*' : part));
  return parts.join('/') || '*';
}

/** The call of `answer` that fits a request by its own address. */
export function askedBy({ kind, method, address, body, isAnswered }: AskedRequest): Asked {
  const pattern = patternOf(address);
  const word = pattern.match(/[a-z][\w-]*(?=[^a-z]*(\.\w+)?$)/i)?.[0] ?? 'reply';
  const usual = { seam: 'request' as const, word, isUnmet: !isAnswered };
  if (kind === 'stream') return { ...usual, answer: callOf(answerOf('message'), pattern) };
  const operation = operationOf(address, body);
  if (typeof operation === 'string')
    return { ...usual, word: operation, answer: callOf(answerOf('operation'), operation) };
  return {
    ...usual,
    answer: callOf(answerOf('request'), method === 'GET' ? pattern : `${method} ${pattern}`),
  };
}
