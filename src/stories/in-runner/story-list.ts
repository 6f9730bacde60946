import { SnappifyError } from '../../model/errors.ts';
import { nameOfType } from '../../runtime/render/elements.ts';

type Names = string[] | RegExp;
type Disabling = boolean | { disable?: boolean } | undefined;

interface Annotations {
  title?: string;
  component?: unknown;
  tags?: string[];
  includeStories?: Names;
  excludeStories?: Names;
  parameters?: { snappify?: Disabling; storyshots?: Disabling };
  /** Made by a CSF factory, a story or a meta holds its annotations here. */
  input?: Annotations;
  meta?: Annotations & { preview?: object };
}

export interface StoryList {
  title: string;
  stories: { name: string; disabled: boolean }[];
  /** The preview whose factory made the stories. */
  preview: object | undefined;
}

const matches = (name: string, names: Names): boolean =>
  Array.isArray(names) ? names.includes(name) : name.search(names) >= 0;

function isDisabled(annotations: Annotations): boolean | undefined {
  const { parameters: { snappify, storyshots } = {}, tags = [] } = annotations.input ?? annotations;
  const setting = snappify ?? storyshots;
  const byTag = tags.includes('!test') || (tags.includes('test') ? false : undefined);
  return (typeof setting === 'boolean' ? !setting : setting?.disable) ?? byTag;
}

const isFromFactory = (story: Annotations | undefined): boolean =>
  Boolean(story?.input && story.meta);

/** Tests must be named at once, and Storybook itself is loaded only when the first one runs. */
export function listStories(module: object): StoryList {
  const { default: exported, ...named } = { ...module } as Record<string, Annotations | undefined>;
  const made = Object.values(named).find(isFromFactory)?.meta;
  const meta = exported ?? made?.input;
  if (!meta) {
    throw new SnappifyError({
      cause: 'snapStories() takes a whole stories module, with its default export.',
      remedy: "Import it as: import * as stories from './Button.stories'",
    });
  }
  const stories = Object.entries(named)
    .filter(([name]) => name !== '__esModule' && name !== '__namedExportsOrder')
    // Beside stories that a factory made, other exports are helpers.
    .filter(([, story]) => !made || isFromFactory(story))
    .filter(
      ([name]) =>
        matches(name, meta.includeStories ?? /^/) && !matches(name, meta.excludeStories ?? []),
    )
    .map(([name, story]) => ({
      name,
      disabled: isDisabled(story ?? {}) ?? isDisabled(meta) ?? false,
    }));
  // Composing, which a factory does at once, fills in a missing title.
  const written = meta.title === 'ComposedStory' ? undefined : meta.title;
  const title = written ?? (meta.component ? nameOfType(meta.component) : 'Stories');
  return { title, stories, preview: made?.preview };
}

/** What `definePreview` returns keeps the annotations, with those of its addons, in `composed`. */
export function annotationsOf(preview: {
  default?: { composed?: object };
  composed?: object;
}): object {
  return (preview.default ?? preview).composed ?? preview;
}
