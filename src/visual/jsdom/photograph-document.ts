import type { Browser, Route } from 'playwright-core';
import { SnappifyError } from '../../model/errors.ts';
import { browserProgram } from '../browser/launch.ts';
import { areaOfSelector } from '../browser/page-scripts.ts';
import { ORIGIN, startServer, type Site } from '../browser/server.ts';
import { Tab } from '../browser/tab.ts';
import { servablePath } from '../project-path.ts';
import { pasteDocument } from './document-copy.ts';
import type { Picture, PictureRequest } from './messages.ts';

const BLANK = '/snappify.html';
const site: Site = {
  root: '',
  folders: [],
  files: new Map([[BLANK, '<!doctype html><link rel="icon" href="data:,">']]),
};
const server = await startServer(site);

// Each is kept until a picture asks for other settings.
let running: { key: string; browser: Browser } | undefined;
let open: { key: string; tab: Tab } | undefined;

async function tabFor({ root, options }: PictureRequest): Promise<Tab> {
  const { defaultViewport, executablePath, ...launch } = options.launch ?? {};
  const browserKey = JSON.stringify([executablePath, launch]);
  if (running?.key !== browserKey || !running.browser.isConnected()) {
    await running?.browser.close();
    const program = await browserProgram(root, executablePath);
    running = { key: browserKey, browser: await program.launch(server.port, launch) };
  }
  const { width = 800, height = 600, ...device } = defaultViewport ?? options.viewport ?? {};
  const key = JSON.stringify(device);
  if (open?.key !== key || open.tab.page.isClosed()) {
    await open?.tab.close();
    open = { key, tab: await Tab.open(running.browser, device) };
  }
  await open.tab.page.setViewportSize({ width, height });
  return open.tab;
}

async function photograph(tab: Tab, { document, options }: PictureRequest): Promise<Picture> {
  const { targetSelector, screenshot, waitUntilNetworkIdle } = options;
  await tab.page.evaluate(pasteDocument, document);
  const late = await tab.calm(waitUntilNetworkIdle ? 30_000 : 3000);
  const area = targetSelector ? await tab.page.evaluate(areaOfSelector, targetSelector) : undefined;
  if (targetSelector && !area) {
    throw new SnappifyError({
      cause: `targetSelector ${targetSelector} matches nothing visible.`,
      remedy: 'Pass debug: true to see the markup.',
    });
  }
  const image = await tab.photograph(area, screenshot);
  const { blocked, notFound } = tab.traffic.takeRefused();
  const warnings = [
    ...blocked.map((url) => `Blocked ${url}. Answer it with the intercept option.`),
    ...notFound.map((url) => `Found no ${url}. Add its folder to the serve option.`),
    ...late.map((url) => `Gave up waiting for ${url}.`),
  ];
  return { kind: 'picture', base64: image.toString('base64'), warnings };
}

export async function photographDocument(
  order: PictureRequest,
  intercept: (route: Route) => Promise<void>,
): Promise<Picture> {
  const { root, options } = order;
  site.root = root;
  site.folders = (options.serve ?? []).map((folder) => servablePath(root, folder, 'serve'));
  const tab = await tabFor(order);
  try {
    await tab.page.unrouteAll({ behavior: 'ignoreErrors' });
    await tab.page.goto(ORIGIN + BLANK);
    if (order.intercepting) await tab.page.route(() => true, intercept);
    return await photograph(tab, order);
  } catch (error) {
    // The page may have crashed.
    await tab.close();
    throw error;
  }
}
