import fs from 'node:fs';
import path from 'node:path';
import type Axe from 'axe-core';
import { Tab } from '../browser/tab.ts';
import { locate } from '../load-peer.ts';
import type { Violation } from '../results.ts';

/** These ask for a whole page, which a component is not. */
const PAGE_RULES = [
  'bypass',
  'document-title',
  'landmark-one-main',
  'page-has-heading-one',
  'region',
];

/** The script of the project's own axe-core. */
export const loadAxe = (root: string): string =>
  fs.readFileSync(path.join(locate(root, 'axe-core')!, '../axe.min.js'), 'utf8');

/** Runs in the page, so it stands alone. */
async function runAxe(leftOut: string[]): Promise<Violation[]> {
  const rules = Object.fromEntries(leftOut.map((id) => [id, { enabled: false }]));
  const axe = Reflect.get(globalThis, 'axe') as typeof Axe;
  const { violations } = await axe.run(document.body, {
    rules,
    resultTypes: ['violations'],
    preload: false,
  });
  return violations.map(({ id, help, nodes }) => ({
    rule: id,
    help,
    elements: nodes.map(({ html }) => html.slice(0, 200)),
  }));
}

export async function findViolations({ page }: Tab, axe: string): Promise<Violation[]> {
  // The page's timers are pinned, and axe-core waits on them between its rules.
  const timer = '(task, delay) => { if (!delay) Promise.resolve().then(task); }';
  if (!(await page.evaluate('"axe" in globalThis')))
    await page.evaluate(`((setTimeout) => {${axe}\n})(${timer})`);
  return page.evaluate(runAxe, PAGE_RULES);
}
