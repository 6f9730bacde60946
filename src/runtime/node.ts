import { AsyncLocalStorage } from 'node:async_hooks';
import dns from 'node:dns';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import net from 'node:net';
import path from 'node:path';
import timers from 'node:timers';
import { inspect } from 'node:util';
import { runInThisContext } from 'node:vm';

const apis = {
  AsyncLocalStorage,
  dns,
  fs,
  net,
  path,
  timers,
  inspect,
  createRequire,
  /** Jest's sandbox has copies of these, on which time zone and listeners have no effect. */
  process: runInThisContext('process') as NodeJS.Process,
  globalThis: runInThisContext('globalThis') as object,
};

/** All that `render` takes from Node. The browser's build has `undefined` in its place. */
export const node: typeof apis | undefined = apis as typeof apis | undefined;
