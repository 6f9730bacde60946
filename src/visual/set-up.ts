import type { Job } from '../generate/job.ts';
import type { VisualSettings } from '../model/visual-settings.ts';
import { builtFile } from '../project/built-file.ts';
import { installCommand } from '../project/install-command.ts';
import { declaredRange } from '../project/installed.ts';
import { browserProgram, type BrowserProgram } from './browser/launch.ts';
import { requirePeers } from './load-peer.ts';

export const PAGE_FILES = {
  entryFile: builtFile('esm/visual/in-page/start.js'),
  packageStandIn: builtFile('esm/entries/picture-page.js'),
};

export type PictureSettings = VisualSettings & { stylesheets: string[] };

/** Unless the config names style sheets, they are those of the application that `source` belongs to. */
export const settingsOf = ({ settings, reader }: Job, source: string): PictureSettings => ({
  ...settings.visual,
  stylesheets: settings.visual?.stylesheets ?? reader.ask('rootStyles', source),
});

/** Throws where a package or the browser is missing. */
export function browserFor(
  { root, settings }: Job,
  { browser, a11y }: { browser?: string; a11y?: boolean } = {},
): Promise<BrowserProgram> {
  requirePeers(
    root,
    ['vite', 'playwright-core', 'react-dom', ...(a11y ? ['axe-core'] : [])],
    (missing) => installCommand(root, missing),
  );
  const named = browser || process.env['SNAPPIFY_BROWSER'];
  return browserProgram(root, named || settings.visual?.browser);
}

export const unstyledNotice = (root: string, { stylesheets }: PictureSettings): string[] =>
  stylesheets.length === 0 && declaredRange(root, 'tailwindcss') !== undefined
    ? [
        "The project uses Tailwind, but no style sheet was found at the application's root, so the pictures may be unstyled. Name it in visual.stylesheets.",
      ]
    : [];
