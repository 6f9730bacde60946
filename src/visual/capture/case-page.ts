import type { CDPSession } from 'playwright-core';
import { messageOf } from '../../model/errors.ts';
import { ORIGIN } from '../browser/server.ts';
import type { Tab } from '../browser/tab.ts';
import type { BundledModule } from '../bundle/bundle.ts';
import type { ListedCase, PageApi } from '../page-api.ts';
import type { Variant } from '../variants.ts';
import type { PagePool } from './page-pool.ts';

export const callInPage = (step: keyof PageApi, argument?: unknown): string =>
  `snappifyPage.then((api) => api.${step}(${JSON.stringify(argument) ?? ''}))`;

/** One of the pages that work side by side. It replaces a page that crashes or hangs. */
export class CasePage {
  /** Errors that the page's code has thrown and nothing has caught. */
  uncaught: string[] = [];
  private open?: { tab: Tab; session: CDPSession; crashed: boolean };

  constructor(readonly pool: PagePool) {}

  get tab(): Tab {
    return this.open!.tab;
  }

  call<Step extends keyof PageApi>(step: Step, ...[argument]: Parameters<PageApi[Step]>) {
    return this.tab.page.evaluate(callInPage(step, argument)) as ReturnType<PageApi[Step]>;
  }

  /** Makes sure that there is a page. A failure here is not a case's fault, so it ends the run. */
  async prepare(): Promise<void> {
    if (this.open) return;
    const tab = await this.pool.openTab();
    const open = { tab, session: await tab.page.context().newCDPSession(tab.page), crashed: false };
    tab.page.on('crash', () => (open.crashed = true));
    tab.page.on('pageerror', (error) => this.uncaught.push(messageOf(error)));
    this.open = open;
  }

  /** Gives a module a page with nothing left from before, and lists its cases. */
  async load(module: BundledModule, { viewport, colorScheme }: Variant): Promise<ListedCase[]> {
    const { tab, session } = this.open!;
    await Promise.all([tab.page.setViewportSize(viewport), tab.page.emulateMedia({ colorScheme })]);
    tab.traffic.forget();
    await tab.page.goto(ORIGIN + module.page);
    const storageTypes = 'cookies,indexeddb,cache_storage';
    await session.send('Storage.clearDataForOrigin', { origin: ORIGIN, storageTypes });
    this.uncaught = [];
    return this.call('load', module.script);
  }

  /** Does some work within the time limit. What it throws has a message fit for the user. */
  async limited<Value>(work: () => Promise<Value>): Promise<Value> {
    const { timeout = 15_000 } = this.pool.settings;
    const open = this.open!;
    const tooLong = new Error(
      `It took more than ${timeout} ms. If it is only slow, raise visual.timeout in the config.`,
    );
    let timer: NodeJS.Timeout | undefined;
    const working = work();
    try {
      const late = new Promise<never>(
        (_, reject) => (timer = setTimeout(reject, timeout, tooLong)),
      );
      return await Promise.race([working, late]);
    } catch (error) {
      const died = open.crashed || open.tab.page.isClosed();
      if (died || error === tooLong) {
        // Closing the page also ends the work, which must not go on in the next one.
        await Promise.allSettled([open.tab.close(), working]);
        this.open = undefined;
      }
      const message = messageOf(error).replace(/^page\.\w+: (Error: )?|\n\s+at .*/g, '');
      throw new Error(died ? 'The page crashed.' : message, { cause: error });
    } finally {
      clearTimeout(timer);
    }
  }
}
