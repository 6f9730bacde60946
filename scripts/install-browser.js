// The tests need a browser. This installs Debian's where there is none and it is allowed to.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { chromium } from 'playwright-core';

const finder = new URL('../dist/esm/visual/browser/find-browser.js', import.meta.url);
if (!fs.existsSync(finder)) await import('./build.js');
const { findBrowser } = await import(finder.href);

const find = () => findBrowser('.', process.env.SNAPPIFY_BROWSER, chromium.executablePath());

function aptGet(...args) {
  // With -n, sudo fails rather than wait for a password.
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
  const [command, ...rest] = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  return spawnSync(command, [...rest, '-qq', ...args], { stdio: 'inherit' }).status === 0;
}

try {
  find();
} catch (error) {
  const installable = fs.existsSync('/etc/debian_version') && !process.env.SNAPPIFY_BROWSER;
  if (installable) console.log("Installing Debian's chromium for the tests.");
  if (!(installable && aptGet('update') && aptGet('install', '-y', 'chromium'))) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
