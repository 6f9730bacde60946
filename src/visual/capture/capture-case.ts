import { areaOfContent, areaOfSelector, type Area } from '../browser/page-scripts.ts';
import { ROOM, ROOT_ID, type CheckResult } from '../page-api.ts';
import { callInPage, type CasePage } from './case-page.ts';

/** Milliseconds to wait for fonts, images and replies. */
const LOADING_BOUND = 3000;
/** The most that Chromium draws in one picture. */
const MAX_SIDE = 16_384;
const MAX_TAKES = 6;

export interface CasePicture {
  picture: Buffer;
  checks: CheckResult[];
  error?: string;
}

async function areaOf({ tab, pool }: CasePage, notes: Set<string>): Promise<Area> {
  const { targetSelector, deviceScaleFactor = 1 } = pool.settings;
  const target = targetSelector && (await tab.page.evaluate(areaOfSelector, targetSelector));
  if (targetSelector && !target) {
    notes.add(`${targetSelector} matches nothing visible, so the picture is not cropped to it.`);
  }
  const area = target || (await tab.page.evaluate(areaOfContent, { rootId: ROOT_ID, room: ROOM }));
  const most = Math.floor(MAX_SIDE / deviceScaleFactor);
  if (area.width > most || area.height > most) notes.add(`The picture is cut at ${most} pixels.`);
  return { ...area, width: Math.min(area.width, most), height: Math.min(area.height, most) };
}

/** Mounts and plays a case, then photographs it until it matches the baseline or the last take. */
export async function captureCase(
  page: CasePage,
  index: number,
  baseline: Buffer | undefined,
  notes: Set<string>,
): Promise<CasePicture> {
  const { tab } = page;
  const mask = page.pool.settings.masks?.map((selector) => tab.page.locator(selector));
  const calm = async () => {
    const late = await tab.calm(LOADING_BOUND, callInPage('settle'));
    for (const url of late) notes.add(`${url} was still loading after ${LOADING_BOUND} ms.`);
  };
  const interactive = await page.call('mount', index);
  await calm();
  if (interactive) {
    await page.call('play');
    await calm();
  }
  let last = baseline;
  for (let take = 0; take < MAX_TAKES; take++) {
    const before = tab.traffic.events;
    const picture = await tab.photograph(await areaOf(page, notes), { mask });
    if (tab.traffic.events !== before) await calm();
    else if (last?.equals(picture)) return { picture, checks: await page.call('check') };
    last = picture;
  }
  const error = `No two of ${MAX_TAKES} pictures in a row were alike. Cover what moves with visual.masks.`;
  return { picture: last!, checks: [], error };
}
