import { areaOfContent, areaOfSelector, type Area } from '../browser/in-page.ts';
import { ROOM, ROOT_ID, type CheckResult } from '../stage.ts';
import { onStage, type Booth } from './booth.ts';

/** Milliseconds to wait for fonts, images and replies. */
const LOADING_BOUND = 3000;
/** The most that Chromium draws in one picture. */
const MAX_SIDE = 16_384;
const MAX_TAKES = 6;

export interface Shot {
  picture: Buffer;
  checks: CheckResult[];
  error?: string;
}

async function areaOf({ tab, studio }: Booth, notes: Set<string>): Promise<Area> {
  const { targetSelector, deviceScaleFactor = 1 } = studio.settings;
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
  booth: Booth,
  index: number,
  baseline: Buffer | undefined,
  notes: Set<string>,
): Promise<Shot> {
  const { tab } = booth;
  const mask = booth.studio.settings.masks?.map((selector) => tab.page.locator(selector));
  const calm = async () => {
    const late = await tab.calm(LOADING_BOUND, onStage('settle'));
    for (const url of late) notes.add(`${url} was still loading after ${LOADING_BOUND} ms.`);
  };
  const interactive = await booth.call('mount', index);
  await calm();
  if (interactive) {
    await booth.call('play');
    await calm();
  }
  let last = baseline;
  for (let take = 0; take < MAX_TAKES; take++) {
    const before = tab.traffic.events;
    const picture = await tab.photograph(await areaOf(booth, notes), { mask });
    if (tab.traffic.events !== before) await calm();
    else if (last?.equals(picture)) return { picture, checks: await booth.call('check') };
    last = picture;
  }
  const error = `No two of ${MAX_TAKES} pictures in a row were alike. Cover what moves with visual.masks.`;
  return { picture: last!, checks: [], error };
}
