import os from 'node:os';
import type { Browser, LaunchOptions } from 'playwright-core';
import { messageOf, SnappifyError } from '../../model/errors.ts';
import { loadPeer } from '../load-peer.ts';
import { findBrowser } from './find-browser.ts';

const STEADY_DRAWING = [
  '--disable-gpu',
  '--disable-partial-raster',
  '--disable-skia-runtime-opts',
  '--disable-checker-imaging',
  '--disable-lcd-text',
  '--disable-smooth-scrolling',
  '--font-render-hinting=none',
  // Stills animated images. The flag replaces Playwright's own, so it also says "there is a mouse".
  '--blink-settings=imageAnimationPolicy=2,primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
];

/** Blocking in the resolver also stops sockets, workers and the browser's own calls. */
const onlyOurServer = (port: number): string[] => [
  `--host-resolver-rules=MAP localhost:80 127.0.0.1:${port},MAP * ~NOTFOUND`,
  '--no-proxy-server',
  '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
];

export interface BrowserProgram {
  /** `chromium`, `chrome` or `edge`. */
  name: string;
  /** Starts a browser that can reach nothing but the server on this port. */
  launch(port: number, options?: LaunchOptions): Promise<Browser>;
}

/** Such as `chromium-linux`. */
export const systemOf = ({ name }: BrowserProgram): string => `${name}-${process.platform}`;

function nameOf(executable: string): string {
  if (/edge[^/\\]*$/i.test(executable)) return 'edge';
  return /chromium/i.test(executable) ? 'chromium' : 'chrome';
}

export async function browserProgram(root: string, named?: string): Promise<BrowserProgram> {
  const { chromium } = await loadPeer(root, 'playwright-core');
  const executablePath = findBrowser(root, named, chromium.executablePath());
  const launch = (port: number, options: LaunchOptions = {}) =>
    chromium
      .launch({
        ...options,
        executablePath,
        args: [...STEADY_DRAWING, ...onlyOurServer(port), ...(options.args ?? [])],
        handleSIGINT: false,
        handleSIGTERM: false,
        handleSIGHUP: false,
      })
      .catch((error: unknown) => {
        const cause = `${executablePath} did not start: ${messageOf(error)}`;
        const remedy = 'Check that it starts by itself, or name another in SNAPPIFY_BROWSER.';
        throw new SnappifyError({ cause, remedy }, { cause: error });
      });
  return { name: nameOf(executablePath), launch };
}

/**
 * Turns a signal into an exit, at which Playwright kills its browsers and removes their profiles.
 * Its own handlers would leave this process running, to start the browser again.
 */
export function exitOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => process.exit(128 + os.constants.signals[signal]));
  }
}
