import type { Patches } from '../../render/patches.ts';
import type { Journal } from '../../steps/journal.ts';
import { watchBeacons } from './beacon.ts';
import { watchBlobs, watchRequestObjects } from './bodies.ts';
import { watchFetch } from './fetch.ts';
import { network } from './network.ts';
import { watchStreams } from './streams.ts';
import { watchXhr } from './xhr.ts';

/** Leads every way of sending through this folder. By itself, that changes nothing. */
export function intercept(patches: Patches): void {
  for (const watch of [watchFetch, watchRequestObjects, watchXhr, watchStreams, watchBeacons])
    watch(patches);
}

/** Takes requests down in the journal, and holds them for a later step to end. */
export function recordRequests(patches: Patches, journal: Journal): void {
  intercept(patches);
  watchBlobs(patches);
  patches.set(network, 'journal', journal);
}
