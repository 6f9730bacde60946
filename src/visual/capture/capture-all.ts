import os from 'node:os';
import type { VisualSettings } from '../../model/visual-settings.ts';
import type { BrowserProgram } from '../browser/launch.ts';
import { prepareReplies } from '../browser/replies.ts';
import { startServer } from '../browser/server.ts';
import type { Bundle } from '../bundle/bundle.ts';
import type { FileFailure } from '../results.ts';
import { variantsOf } from '../variants.ts';
import { captureModule, type CaptureRun } from './capture-module.ts';
import { CasePage } from './case-page.ts';
import { PagePool } from './page-pool.ts';

/** What to photograph, and with which browser. */
export interface Stage {
  root: string;
  settings: VisualSettings;
  program: BrowserProgram;
  bundle: Bundle;
  onSource(source: string): void;
}

const PAGES = Math.min(Math.max(os.availableParallelism(), 2), 6);

/** Photographs every module. Gives the browser's version, and the picture names of each source that loaded. */
export async function captureAll(
  stage: Stage,
  run: Omit<CaptureRun, 'variants'>,
): Promise<{ version: string; names: Map<string, string[]>; failures: FileFailure[] }> {
  const { root, settings, program, bundle } = stage;
  const session = { ...run, variants: variantsOf(settings) };
  const names = new Map<string, string[]>();
  const failures = [...bundle.failures];
  const waiting = bundle.modules.values();
  const work = async (page: CasePage): Promise<void> => {
    for (const module of waiting) {
      stage.onSource(module.source);
      const found = await captureModule(page, module, session);
      if (Array.isArray(found)) names.set(module.source, found);
      else failures.push(found);
    }
  };
  const giveReplies = prepareReplies(root, settings.replies ?? {});
  const server = await startServer(bundle.site);
  const pool = new PagePool(program, server.port, settings, giveReplies);
  try {
    const version = await pool.majorVersion();
    await Promise.all(Array.from({ length: PAGES }, () => work(new CasePage(pool))));
    return { version, names, failures };
  } finally {
    await pool.close();
    server.close();
  }
}
