import path from 'node:path';
import { SnappifyError } from '../../model/errors.ts';
import { findUp } from '../../model/support/paths.ts';
import { importPeer } from '../../model/support/peer.ts';
import { importThroughRunner } from '../../runtime/modules.ts';
import { withoutHooks } from '../../runtime/play/without-hooks.ts';
import { testPath } from '../../runtime/runner.ts';
import type { Storybook } from './run-story.ts';
import { annotationsOf } from './story-list.ts';

/** The others export the first one's functions, for package managers that hide it. */
export const PACKAGES = ['react', 'react-vite', 'react-webpack5', 'nextjs-vite', 'nextjs'];

async function importStorybook(): Promise<Storybook> {
  for (const name of PACKAGES.map((suffix) => `@storybook/${suffix}`)) {
    const found = await importPeer(name, () => import(name) as Promise<Storybook>).catch(
      explainSyntaxError,
    );
    if (found) return found;
  }
  throw new SnappifyError({
    cause: 'snapStories() needs Storybook, which is not installed.',
    remedy: 'Run: npm install --save-dev storybook @storybook/react',
  });
}

function explainSyntaxError(error: unknown): never {
  if (!/import statement|Unexpected token|ES Module/i.test(String(error))) throw error;
  throw new SnappifyError(
    {
      cause: 'Storybook is published as ES modules only, and the runner could not load it.',
      remedy:
        "Let Jest transform it:\n  transformIgnorePatterns: ['/node_modules/(?!(storybook|@storybook)/)']",
    },
    { cause: error },
  );
}

const PREVIEWS = ['tsx', 'ts', 'jsx', 'js', 'mjs', 'cjs'].map(
  (extension) => `.storybook/preview.${extension}`,
);

export const findPreview = (folder: string): string | undefined => findUp(folder, ...PREVIEWS);

async function importPreview(): Promise<object> {
  const file = findPreview(path.dirname(testPath() ?? path.resolve('test')));
  return file ? importThroughRunner(file) : {};
}

const setHere = new WeakSet<object>();
let applied: { preview: object | undefined } | undefined;

/** Loads Storybook with the project's annotations, unless a setup file has already set them. */
export const loadStorybook = (preview: object | undefined): Promise<Storybook> =>
  withoutHooks(async () => {
    const storybook = await importStorybook();
    const current = Reflect.get(globalThis, 'globalProjectAnnotations') as object | undefined;
    const isUsers = current && !setHere.has(current) && !preview;
    if (isUsers || (applied && applied.preview === preview)) return storybook;
    const annotations = storybook.setProjectAnnotations([
      annotationsOf(preview ?? (await importPreview())),
    ]);
    setHere.add(Reflect.get(globalThis, 'globalProjectAnnotations') ?? {});
    await annotations?.beforeAll?.();
    applied = { preview };
    return storybook;
  });
