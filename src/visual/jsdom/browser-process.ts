// The process that drives the browser for `generateImage`. Playwright cannot run in the test's
// own, among jsdom's globals and fake timers.
import type { Route } from 'playwright-core';
import { messageOf } from '../../model/errors.ts';
import { exitOnSignals } from '../browser/launch.ts';
import type { FromBrowserProcess, ToBrowserProcess, Verdict } from './messages.ts';
import { photographDocument } from './photograph-document.ts';

const send = (message: FromBrowserProcess) => process.send!(message);
const waiting = new Map<number, (verdict: Verdict) => void>();
let requests = 0;

async function askTest(route: Route): Promise<void> {
  const request = route.request();
  const id = requests++;
  const verdict = await new Promise<Verdict>((resolve) => {
    waiting.set(id, resolve);
    send({
      kind: 'request',
      id,
      url: request.url(),
      method: request.method(),
      headers: request.headers(),
      resourceType: request.resourceType(),
    });
  });
  waiting.delete(id);
  if (verdict.action !== 'respond') return route[verdict.action]();
  return route.fulfill({ ...verdict.response, body: Buffer.from(verdict.base64, 'base64') });
}

exitOnSignals();
process.on('disconnect', () => process.exit());
process.on('message', (message: ToBrowserProcess) => {
  if (message.kind === 'verdict') return waiting.get(message.id)?.(message.verdict);
  photographDocument(message, askTest).then(send, (error: unknown) =>
    send({ kind: 'failure', message: messageOf(error) }),
  );
});
