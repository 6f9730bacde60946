import type { Browser } from 'playwright-core';
import type { VisualSettings } from '../../model/visual-settings.ts';
import type { BrowserProgram } from '../browser/launch.ts';
import type { prepareReplies } from '../browser/replies.ts';
import { Tab } from '../browser/tab.ts';

/** Opens a run's pages in one browser, which is started again if it dies. */
export class PagePool {
  private browser: Promise<Browser>;
  private readonly launch: () => Promise<Browser>;

  constructor(
    program: BrowserProgram,
    port: number,
    readonly settings: VisualSettings,
    private readonly giveReplies: ReturnType<typeof prepareReplies>,
  ) {
    this.launch = () => program.launch(port);
    this.browser = this.launch();
  }

  async majorVersion(): Promise<string> {
    return (await this.browser).version().split('.')[0]!;
  }

  async openTab(): Promise<Tab> {
    const options = { deviceScaleFactor: this.settings.deviceScaleFactor };
    const tried = this.browser;
    const browser = await tried;
    const tab = await Tab.open(browser, options).catch(async () => {
      // Another page may have found it dead first.
      if (this.browser === tried) this.browser = browser.close().then(this.launch);
      return Tab.open(await this.browser, options);
    });
    // Each picture has one limit for all its steps.
    tab.page.setDefaultTimeout(0);
    await this.giveReplies(tab.page);
    return tab;
  }

  /** A browser that never started has nothing to close, and its error is already on its way. */
  async close(): Promise<void> {
    await this.browser.then(
      (browser) => browser.close(),
      () => {},
    );
  }
}
