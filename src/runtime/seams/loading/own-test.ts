import fs from 'node:fs';
import path from 'node:path';
import { HEADER } from '../../../store/header.ts';
import { globalValue, isTestRunning } from '../../runner.ts';
import { network } from '../request/network.ts';

/**
 * - `written`: all its tests are Snappify's.
 * - `earlier`: written before tests had a set-up line. Its snapshots were taken without the pins.
 * - `mixed`: the user wrote it around `snap()` or `mount()`, and it may hold other tests too.
 */
export type TestKind = 'written' | 'earlier' | 'mixed';

export interface OwnTest {
  file: string;
  root: string;
  kind: TestKind;
}

export const OWN_TEST = Symbol.for('snappify.ownTest');

const SET_UP = /^\s*(import\s*|require\()['"]snappify\/setup['"]/m;
const IMPORTS_MOUNT = /['"]snappify\/mount['"]/;
const IMPORTS_SNAP =
  /(\bsnap(Stories)?\b[^;'"]*|import\s+\w+\s*(,[^;'"]*|\sfrom\s*))['"]snappify(\/storybook)?['"]/;

/** Undefined for a test that is not Snappify's. */
export function kindOfTest(file: string): TestKind | undefined {
  if (path.basename(file).startsWith('snappify-probe-')) return 'written';
  const text = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
  if (HEADER.test(text)) return SET_UP.test(text) ? 'written' : 'earlier';
  return [SET_UP, IMPORTS_SNAP, IMPORTS_MOUNT].some((sign) => sign.test(text))
    ? 'mixed'
    : undefined;
}

/** The running test file, if it is Snappify's. */
export const ownTest = (): OwnTest | undefined => globalValue(OWN_TEST);

/** False in the user's own tests, also where they share a file or their modules with Snappify's. */
export function isHolding(): boolean {
  const kind = ownTest()?.kind;
  return kind === 'mixed' ? !isTestRunning() || network.isMounted : kind !== undefined;
}
