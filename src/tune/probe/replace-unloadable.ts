import type { LoadReport, Unloadable } from '../../model/loading.ts';
import { LOADING_FILE, readReplaced, writeReplaced } from '../../store/loading-file.ts';
import type { Outcome } from '../messages.ts';

const MAX_REPLACED = 8;

interface Loader {
  render(): Promise<Outcome & LoadReport>;
  /** A runner remembers a module that failed. */
  restart(): Promise<void>;
  onReplaced(notice: string): void;
}

const noticeOf = ({ module, cause, chain }: Unloadable): string =>
  `${module} cannot load in a test, so all tests get a stand-in for it: ${cause}\n  Imports: ${chain.join(' > ')}\n  To have the real one again, take it out of ${LOADING_FILE}.`;

/** Renders. While `source` does not load, replaces the module to blame; that is kept only if it then loads. */
export async function replaceUntilLoaded(
  root: string,
  source: string,
  loader: Loader,
): Promise<Outcome> {
  const first = await loader.render();
  const tried = new Set([`./${source}`]);
  const added: Unloadable[] = [];
  let outcome = first;
  while (outcome.replaceable && !tried.has(outcome.replaceable.module)) {
    const { module, cause } = outcome.replaceable;
    if (tried.add(module).size > MAX_REPLACED) break;
    // Another probe may have come upon it meanwhile.
    const replaced = readReplaced(root);
    if (!Object.hasOwn(replaced, module)) added.push(outcome.replaceable);
    writeReplaced(root, { [module]: cause, ...replaced });
    await loader.restart();
    outcome = await loader.render();
  }
  if (!outcome.isUnloadable) {
    for (const each of added) loader.onReplaced(noticeOf(each));
    return outcome;
  }
  if (added.length === 0) return outcome;
  const isAdded = (name: string): boolean => added.some(({ module }) => module === name);
  const others = Object.entries(readReplaced(root)).filter(([name]) => !isAdded(name));
  writeReplaced(root, Object.fromEntries(others));
  await loader.restart();
  return first;
}
