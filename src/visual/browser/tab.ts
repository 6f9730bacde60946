import type { Browser, BrowserContextOptions, Page, PageScreenshotOptions } from 'playwright-core';
import { PINNED_LOCALE, PINNED_TIME_ZONE } from '../../model/pinned.ts';
import { nextFrame, steadyDocument, type Area } from './page-scripts.ts';
import { Traffic } from './traffic.ts';

/** A page that keeps starting animations or requests is left at this round. */
const MAX_ROUNDS = 20;

/** A page with storage of its own, and the means to take steady pictures of it. */
export class Tab {
  readonly page: Page;
  readonly traffic: Traffic;

  private constructor(page: Page) {
    this.page = page;
    this.traffic = new Traffic(page);
  }

  static async open(browser: Browser, options: BrowserContextOptions): Promise<Tab> {
    const pinned = { locale: PINNED_LOCALE, timezoneId: PINNED_TIME_ZONE };
    return new Tab(await browser.newPage({ ...pinned, serviceWorkers: 'block', ...options }));
  }

  /**
   * Waits until nothing loads or moves, for at most `bound` ms, and returns the URLs that were
   * still loading then. `react` is an expression that lets the page's own code catch up.
   */
  async calm(bound: number, react = 'false'): Promise<string[]> {
    const deadline = Date.now() + bound;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const before = this.traffic.events;
      const left = Math.max(0, deadline - Date.now());
      const busy = await this.page.evaluate(`(async () => {
        const steadied = await (${String(steadyDocument)})(${left});
        await (${String(nextFrame)})();
        return (await ${react}) || steadied;
      })()`);
      const late = await this.traffic.finish(deadline);
      if (late.length > 0) {
        // Playwright would wait for the fonts among them without end.
        await this.page.evaluate(() => stop());
        return late;
      }
      if (!busy && this.traffic.events === before) break;
    }
    return [];
  }

  /** Photographs an area of the page, or else what `options` ask for. */
  photograph(area: Area | undefined, options: PageScreenshotOptions = {}): Promise<Buffer> {
    const { width, height } = this.page.viewportSize()!;
    const framing = area && {
      clip: area,
      fullPage: area.x + area.width > width || area.y + area.height > height,
    };
    return this.page.screenshot({ caret: 'hide', ...options, ...framing });
  }

  close(): Promise<void> {
    return this.page.context().close();
  }
}
