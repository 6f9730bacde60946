import { createRequire } from 'node:module';
import path from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import {
  format,
  getSupportInfo,
  resolveConfig,
  resolveConfigFile,
  type Options,
  type Plugin,
} from 'prettier';
import { firstLineOf, messageOf } from '../../model/errors.ts';
import { majorOf } from '../../project/installed.ts';
import { stamp } from '../../store/ownership.ts';
import { styleOf } from './code-style.ts';

export interface FormatRequest {
  text: string;
  file: string;
  /** Asks for the header that names `source`. `sample` is a file whose style to follow where nothing sets one. */
  written?: { source: string; sample: string };
}
export type FormatReply = ({ text: string } | { error: string }) & { notices: string[] };

type PluginEntry = NonNullable<Options['plugins']>[number];

// Prettier's search for settings and Babel's backtracking throw all the time. Only messages are shown.
Error.stackTraceLimit = 0;

const root = workerData as string;
const requireFromRoot = createRequire(path.join(root, 'package.json'));
/** Prettier 3 changed this default, and the project's own Prettier must accept our output. */
const defaults: Options = majorOf(root, 'prettier') === 2 ? { trailingComma: 'es5' } : {};
const loadedPlugins = new Map<PluginEntry, PluginEntry[]>();
const notices: string[] = [];

async function settingsFor({ file, written }: FormatRequest): Promise<Options> {
  try {
    const hasConfig = (await resolveConfigFile(file)) !== null;
    const observed = hasConfig || !written ? {} : styleOf(root, path.resolve(root, written.sample));
    return { ...defaults, ...observed, ...(await resolveConfig(file, { editorconfig: true })) };
  } catch (error) {
    notices.push(
      `Prettier's defaults were used, as its config did not load: ${firstLineOf(error)}`,
    );
    return defaults;
  }
}

/** Prettier looks for a plugin from the working folder, which may lie outside the project. */
function locate(plugin: PluginEntry): PluginEntry {
  try {
    return typeof plugin === 'string' ? requireFromRoot.resolve(plugin) : plugin;
  } catch {
    // An ESM-only package: Prettier finds it, or gives the reason why not.
    return plugin;
  }
}

async function usable(plugin: PluginEntry): Promise<PluginEntry[]> {
  try {
    const located = locate(plugin);
    await getSupportInfo({ plugins: [located as string | Plugin] });
    return [located];
  } catch (error) {
    const name = typeof plugin === 'string' ? ` ${plugin}` : '';
    notices.push(
      `The Prettier plugin${name} was left out, as it did not load: ${firstLineOf(error)}`,
    );
    return [];
  }
}

async function formatFile(request: FormatRequest): Promise<string> {
  const { text, file } = request;
  const { plugins: wanted = [], ...settings } = await settingsFor(request);
  const options: Options = {
    ...settings,
    filepath: file,
    requirePragma: false,
    embeddedLanguageFormatting: 'off',
  };
  for (const plugin of wanted) {
    if (!loadedPlugins.has(plugin)) loadedPlugins.set(plugin, await usable(plugin));
  }
  const plugins = wanted.flatMap((plugin) => loadedPlugins.get(plugin)!);
  // Babel prints the same text as the TypeScript parser, and loads and runs faster.
  const parser = /\.[cm]?tsx?$/.test(file)
    ? 'babel-ts'
    : /\.[cm]?jsx?$/.test(file)
      ? 'babel'
      : undefined;
  const withoutPlugins = (): Promise<string> => format(text, { ...options, parser });
  if (plugins.length === 0) return withoutPlugins();
  try {
    // Plugins hook into the parser that Prettier would choose.
    return await format(text, { ...options, plugins });
  } catch (error) {
    const formatted = await withoutPlugins();
    notices.push(`Prettier's plugins were left out, as one of them threw: ${firstLineOf(error)}`);
    return formatted;
  }
}

// Loads the parser and the printer before the first file arrives.
let queue: Promise<unknown> = format('<a b={{ c: [1] }} />', { parser: 'babel-ts' });

parentPort!.on('message', (request: FormatRequest) => {
  queue = queue.then(async () => {
    const result = await formatFile(request)
      .then((text) => ({ text: request.written ? stamp(text, request.written.source) : text }))
      .catch((error: unknown) => ({ error: messageOf(error) }));
    parentPort!.postMessage({ ...result, notices: notices.splice(0) } satisfies FormatReply);
  });
});
