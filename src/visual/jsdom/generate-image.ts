import { Buffer } from 'node:buffer';
import { UsageError } from '../../model/errors.ts';
import { copyDocument } from './document-copy.ts';
import type { PageRequest, Verdict } from './messages.ts';
import type { ImageOptions } from './options.ts';
import { requestPicture } from './request-picture.ts';

const OPTION_NAMES: (keyof ImageOptions)[] = [
  'viewport',
  'targetSelector',
  'serve',
  'intercept',
  'waitUntilNetworkIdle',
  'launch',
  'screenshot',
  'debug',
];

const DEFAULTS = Symbol.for('snappify.imageDefaults');
const globals = globalThis as { [DEFAULTS]?: ImageOptions };

function checked(options: ImageOptions): ImageOptions {
  const unknown = Object.keys(options).find((name) => !(OPTION_NAMES as string[]).includes(name));
  if (unknown === undefined) return options;
  throw new UsageError({
    cause: `generateImage has no option named ${unknown}.`,
    remedy: `Its options are ${OPTION_NAMES.join(', ')}.`,
  });
}

/** Sets the options that later calls of `generateImage` start from, in place of earlier ones. */
export function setDefaultOptions(options: ImageOptions): void {
  globals[DEFAULTS] = checked(options);
}

function verdictOf(intercept: ImageOptions['intercept'], request: PageRequest): Promise<Verdict> {
  return new Promise((resolve, reject) => {
    const returned = intercept?.({
      url: () => request.url,
      method: () => request.method,
      headers: () => request.headers,
      resourceType: () => request.resourceType,
      respond: ({ body = '', ...response }) =>
        resolve({ action: 'respond', response, base64: Buffer.from(body).toString('base64') }),
      abort: () => resolve({ action: 'abort' }),
      continue: () => resolve({ action: 'continue' }),
    });
    Promise.resolve(returned).catch(reject);
  });
}

/** Photographs the current document in a real browser, with its styles and form state. */
export async function generateImage(options: ImageOptions = {}): Promise<Buffer> {
  if (typeof document === 'undefined') {
    throw new UsageError({
      cause: 'generateImage needs a document, and this test has none.',
      remedy: "Set Jest's testEnvironment, or Vitest's test.environment, to 'jsdom'.",
    });
  }
  const defaults = globals[DEFAULTS] ?? {};
  const { intercept, debug, ...rest } = { ...defaults, ...checked(options) };
  if (debug) console.log(document.documentElement.outerHTML);
  const executablePath = process.env['SNAPPIFY_BROWSER'];
  const { base64, warnings } = await requestPicture(
    {
      kind: 'order',
      root: process.cwd(),
      document: JSON.stringify(copyDocument(document)),
      options: {
        ...rest,
        launch: { executablePath, ...defaults.launch, ...options.launch },
        serve: [...(options.serve ?? []), ...(defaults.serve ?? [])],
      },
      intercepting: intercept !== undefined,
    },
    (request) => verdictOf(intercept, request),
  );
  if (warnings.length > 0) console.warn(warnings.join('\n'));
  return Buffer.from(base64, 'base64');
}
