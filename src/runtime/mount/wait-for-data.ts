import { act } from '@testing-library/react';
import { answering } from '../data/reply.ts';
import { sleep } from '../render/host.ts';

/** Turns of the event loop that bring no new answer, after which the data is taken to be there. */
const QUIET_TURNS = 3;
/** A component may poll. */
const MAX_TURNS = 100;

export async function waitForData(): Promise<void> {
  for (let turn = 0, quiet = 0; turn < MAX_TURNS && quiet < QUIET_TURNS; turn++) {
    const before = answering.given;
    await act(() => sleep(0));
    quiet = answering.given === before && answering.waiting === 0 ? quiet + 1 : 0;
  }
}
