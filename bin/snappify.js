#!/usr/bin/env node
import fs from 'node:fs';

const cli = new URL('../dist/esm/cli/main.js', import.meta.url);

if (fs.existsSync(cli)) await (await import(cli.href)).main(process.argv.slice(2));
else {
  console.error(`This copy of Snappify was never built. An install from git builds it with a script, and scripts were off.
  Install it again with scripts allowed, or install a tarball: "npm ci", then "npm pack", in a clone makes one.`);
  process.exitCode = 2;
}
