import type { Page } from 'playwright-core';
import { escapePattern } from '../../model/support/text.ts';
import type { Reply } from '../../model/visual-settings.ts';
import { servablePath } from '../project-path.ts';
import { BUNDLE_PATH, ORIGIN } from './server.ts';

function matcherOf(pattern: string): (url: URL) => boolean {
  const whole = pattern.startsWith('/') ? ORIGIN + pattern : pattern;
  const literals = whole.split('*').map(escapePattern);
  const expression = new RegExp(`^${literals.join('.*')}$`);
  return (url) => expression.test(url.href) || expression.test(url.origin + url.pathname);
}

/** Checks the replies at once, and returns what makes a page give them. The first match wins. */
export function prepareReplies(
  root: string,
  replies: Record<string, Reply>,
): (page: Page) => Promise<void> {
  const answers = Object.entries(replies).map(([pattern, { file, ...reply }]) => ({
    matches: matcherOf(pattern),
    response: { ...reply, ...(file && { path: servablePath(root, file, 'visual.replies') }) },
  }));
  const answerTo = (url: URL) => answers.find(({ matches }) => matches(url))?.response;
  return async (page) => {
    // Routing turns the browser's cache off, so it is not done for nothing.
    if (answers.length === 0) return;
    await page.route(
      (url) => !url.pathname.startsWith(BUNDLE_PATH) && answerTo(url) !== undefined,
      (route) => route.fulfill(answerTo(new URL(route.request().url()))),
    );
  };
}
