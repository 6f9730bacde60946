import path from 'node:path';
import { ModuleText, quote } from '../../emit/module-text.ts';
import {
  printComponentTag,
  printHookedSubject,
  printSubject,
  printSurrounded,
} from '../../emit/print-case.ts';
import { printSteps } from '../../emit/print-steps.ts';
import { printObject, printValue } from '../../emit/print-value.ts';
import type { Job } from '../../generate/job.ts';
import type { Suite } from '../../model/case.ts';
import { SnappifyError } from '../../model/errors.ts';
import { builtFile } from '../../project/built-file.ts';
import { installCommand } from '../../project/install-command.ts';
import { isInstalled } from '../../project/installed.ts';
import { findPreview, PACKAGES } from '../../stories/in-runner/load-storybook.ts';
import { writtenOut } from './written-out.ts';

/** The module that gives the page a source file's cases. */
export function componentsModule(job: Job, source: string, suites: Suite[]): string {
  const module = new ModuleText(source, {
    typescript: false,
    jsx: 'automatic',
    defaultImports: true,
    extensions: 'source',
  });
  const own = (file: string, name: string) =>
    module.refer({ kind: 'import', from: builtFile(file), name });
  const tags = suites.map(({ component }) => printComponentTag(module, component));
  const cases = suites.flatMap(({ component, cases }, index) =>
    cases.map((entry) => {
      const { title, play, steps, checks, customChecks } = entry;
      const jsx = printSubject(module, component, { props: writtenOut(job, entry.props) });
      const subject = printHookedSubject(module, component, entry);
      const written: [string, string][] = [
        ['tree', printSurrounded(module, entry.surroundings, subject.jsx)],
        ['component', tags[index]!],
      ];
      if (play) written.push(['play', printValue(module, play)]);
      if (steps) written.push(['steps', printSteps(steps)]);
      if (checks) written.push(['checks', printValue(module, { kind: 'object', entries: checks })]);
      if (customChecks) written.push(['customChecks', printValue(module, customChecks)]);
      const args = [
        JSON.stringify({ component: component.name, title, jsx }),
        `() => { ${subject.declaration} return ${printObject(written)}; }`,
        ...((play ?? steps) ? [own('esm/runtime/play/load-library.js', 'loadLibrary')] : []),
      ];
      return `${own('esm/visual/in-page/component-case.js', 'componentCase')}(${args.join(', ')})`;
    }),
  );
  // Not declared as `cases`, which one of the imports may be called.
  return module.print(`const $cases = [${cases.join(',\n')}];\nexport { $cases as cases };`);
}

/** The module that gives the page a stories file's stories. */
export function storiesModule(root: string, source: string): string {
  const storybook = PACKAGES.map((name) => `@storybook/${name}`).find((name) =>
    isInstalled(root, name),
  );
  if (!storybook) {
    throw new SnappifyError({
      cause: 'Stories need Storybook, which is not installed.',
      remedy: `Run: ${installCommand(root, ['storybook', '@storybook/react'])}`,
    });
  }
  const file = path.join(root, source);
  const preview = findPreview(path.dirname(file));
  // From the file's name, since a bundler may rename the component and a title may be absent.
  const component = path.basename(source).replace(/\.stor(ies|y)\.\w+$/, '');
  return `import * as storybook from ${quote(storybook)};
${preview ? `import * as preview from ${quote(preview)};` : 'const preview = {};'}
import * as stories from ${quote(file)};
import { storyCases } from ${quote(builtFile('esm/visual/in-page/story-cases.js'))};
export const cases = storyCases(storybook, stories, ${quote(component)}, preview);`;
}
