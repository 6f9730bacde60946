import { setTimeout as sleep } from 'node:timers/promises';
import type { Page, Request } from 'playwright-core';
import { ORIGIN } from './server.ts';

const isForeign = (url: string): boolean => /^https?:/.test(url) && !url.startsWith(`${ORIGIN}/`);

/** Follows the requests of a page. */
export class Traffic {
  /** Rises whenever a request starts or ends. */
  events = 0;
  private readonly pending = new Set<Request>();
  private readonly blocked = new Set<string>();
  private readonly notFound = new Set<string>();

  constructor(page: Page) {
    const end = (request: Request) => {
      this.pending.delete(request);
      this.events++;
    };
    page.on('request', (request) => {
      this.pending.add(request);
      this.events++;
    });
    page.on('requestfinished', end);
    page.on('requestfailed', (request) => {
      const unresolved = request.failure()?.errorText === 'net::ERR_NAME_NOT_RESOLVED';
      if (unresolved && isForeign(request.url())) this.blocked.add(request.url());
      end(request);
    });
    page.on('response', (response) => {
      // Only our server's own refusals: a reply of the user's has no date.
      if (response.status() === 404 && response.headers()['date']) {
        this.notFound.add(response.url().slice(ORIGIN.length));
      }
      // A body that the page never reads, or a stream, would never count as finished.
      if (!response.ok() || ['media', 'eventsource'].includes(response.request().resourceType())) {
        end(response.request());
      }
    });
    page.on('websocket', (socket) => this.blocked.add(socket.url()));
  }

  /** Waits for the open requests. Gives up on those that outlast the deadline, and returns them. */
  async finish(deadline: number): Promise<string[]> {
    while (this.pending.size > 0 && Date.now() < deadline) await sleep(2);
    const late = [...this.pending].map((request) => request.url());
    this.pending.clear();
    return late;
  }

  /** For a page that is about to be left. */
  forget(): void {
    this.pending.clear();
    this.takeRefused();
  }

  /** The requests that got no answer since the last call. */
  takeRefused(): { blocked: string[]; notFound: string[] } {
    const refused = { blocked: [...this.blocked].sort(), notFound: [...this.notFound].sort() };
    this.blocked.clear();
    this.notFound.clear();
    return refused;
  }
}
