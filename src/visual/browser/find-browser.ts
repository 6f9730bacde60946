import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { UsageError } from '../../model/errors.ts';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome-stable',
  'google-chrome',
  'chrome',
  'microsoft-edge',
  'msedge',
];

function usualPlaces(): string[] {
  if (process.platform === 'darwin') {
    return ['Chromium', 'Google Chrome', 'Microsoft Edge'].flatMap((name) =>
      ['/', os.homedir()].map((base) =>
        path.join(base, `Applications/${name}.app/Contents/MacOS/${name}`),
      ),
    );
  }
  if (process.platform === 'win32') {
    const bases = ['LOCALAPPDATA', 'PROGRAMFILES', 'PROGRAMFILES(X86)'].flatMap(
      (name) => process.env[name] ?? [],
    );
    return [
      'Chromium/Application/chrome.exe',
      'Google/Chrome/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ].flatMap((file) => bases.map((base) => path.join(base, file)));
  }
  return ['/usr/bin/chromium', '/snap/bin/chromium', '/opt/google/chrome/chrome'];
}

function isProgram(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

function onPath(command: string): string[] {
  const name = process.platform === 'win32' ? command.replace(/(\.exe)?$/i, '.exe') : command;
  const folders = (process.env['PATH'] ?? '').split(path.delimiter).filter(Boolean);
  return folders.map((folder) => path.join(folder, name));
}

const INSTALL = `Install one, for example with: npx playwright-core install chromium
(on Debian: sudo apt-get install chromium)
Or name one with --browser, SNAPPIFY_BROWSER, or visual.browser in the config.`;

/** The browser's path: the one named, else Playwright's own download, else one on this machine. */
export function findBrowser(root: string, named?: string, downloaded?: string): string {
  const candidates = named
    ? [path.resolve(root, named), path.resolve(named), ...onPath(named)]
    : [...(downloaded ? [downloaded] : []), ...COMMANDS.flatMap(onPath), ...usualPlaces()];
  const found = candidates.find(isProgram);
  if (found) return found;
  throw new UsageError({
    cause: named ? `There is no browser at ${named}.` : 'No Chromium, Chrome or Edge was found.',
    remedy: INSTALL,
  });
}
