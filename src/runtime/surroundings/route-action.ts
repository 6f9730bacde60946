import { answering } from '../data/reply.ts';

/**
 * Stands in for the action of every route, and waits for a step to end it. A failure is returned,
 * since one that is thrown goes to the application's error page and not to the component.
 */
export const action = (): Promise<object> =>
  answering
    .hold?.(() => ({ ok: true }))
    .catch((error: Error) => ({ ok: false, error: error.message })) ?? new Promise(() => {});

/** Takes down what a router is told to send to an action. False where it is told to read. */
export function tellOfSubmission(to: unknown, options: unknown): boolean {
  const {
    formMethod = 'get',
    formData,
    body = formData,
  } = Object(options) as Record<string, unknown>;
  const method = String(formMethod).toUpperCase();
  if (method !== 'GET') answering.listener?.('action', [`${method} ${String(to)}`, body]);
  return method !== 'GET';
}
