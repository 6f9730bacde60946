import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { printStoriesTest } from '../../../src/emit/print-stories-test.ts';
import { createProject } from '../../support/project.ts';
import { storybook } from '../../support/storybook.ts';
import { expectQuietPass, suitesIn, vitestConfig } from '../../support/suites.ts';

const files = {
  ...suitesIn(new URL('suites/', import.meta.url)),
  'vitest.config.mjs': vitestConfig(),
  '.storybook/preview.tsx': `export default { decorators: [(Story) => <main><Story /></main>] };`,
  'tests/Greeting.test.tsx': `${printStoriesTest('./Greeting.stories')}
    afterEach(() => expect([document.body.innerHTML, Boolean(globalThis.isSetUp)]).toEqual(['', false]));`,
};

/** The stored snapshots by story, each on one line. */
function storedIn(project, name) {
  const exports = {};
  runInNewContext(project.read(`tests/__snapshots__/${name}.test.tsx.snap`), { exports });
  const flatten = (text) =>
    text
      .replace(/<\/?DocumentFragment>|\n */g, ' ')
      .replace(/ +/g, ' ')
      .replace(/ ?([<>]) ?/g, '$1');
  return Object.fromEntries(
    Object.entries(exports).map(([title, text]) => [title.replace(' > ', ' '), flatten(text)]),
  );
}

const EXPECTED = {
  'Forms/Greeting Typed 1':
    '<main><section><div><label for="_r_0_">Name</label><input id="_r_0_" value="world" />' +
    '<button>Hello world</button></div></section></main><time>2024-01-15T12:00:00.000Z</time>',
  'Forms/Greeting Loaded 1': '<main><p>loaded true</p></main>',
  'Forms/Greeting Mounted 1': '<main><p>mounted by hand</p></main>',
  'Forms/Greeting Plain 1': '<main><p>a function</p></main>',
};

async function expectStoriesUnderVitest(version) {
  const project = createProject(files, storybook(version));
  const run = await project.vitest();
  expectQuietPass(run);
  expect(run.output).toContain('4 passed | 3 skipped');
  expect(storedIn(project, 'Greeting')).toEqual(EXPECTED);
}

test('Storybook 10 under Vitest', () => expectStoriesUnderVitest('10.6.10'));
test('Storybook 11 under Vitest', { tags: 'wide' }, () => expectStoriesUnderVitest('11.0.5'));

test('under Jest, which is told how to load it', async () => {
  const project = createProject(
    {
      ...files,
      'tests/Bare.test.tsx': `import { snapStories } from 'snappify/storybook';
      snapStories({ default: {}, Bare: () => <p /> });`,
    },
    storybook(),
  );
  const pattern = '/node_modules/(?!(storybook|@storybook)/)';
  expect((await project.jest(['Bare'])).output).toContain(
    `transformIgnorePatterns: ['${pattern}']`,
  );
  expectQuietPass(await project.jest(['Greeting', '--transformIgnorePatterns', pattern]));
  expect(storedIn(project, 'Greeting')).toEqual(EXPECTED);
});

test("a setup file's annotations and CSF factories are honoured, and failures are not stored", async () => {
  const project = createProject(
    {
      ...files,
      'tests/Setup.test.tsx': `
        import { setProjectAnnotations } from '@storybook/react';
        import { snapStories } from 'snappify/storybook';
        setProjectAnnotations({ decorators: [(Story) => <nav><Story /></nav>] });
        snapStories({
          default: {},
          Sound: () => <p />,
          Throws: () => null.title,
          Fails: { render: () => <p />, play: ({ canvas }) => canvas.getByText('absent') },
        });`,
      'tests/Factory.test.tsx': `
        import { definePreview } from '@storybook/react-vite';
        import { snapStories } from 'snappify/storybook';
        const preview = definePreview({ addons: [], decorators: [(Story) => <aside><Story /></aside>] });
        const meta = preview.meta({ component: function Tag({ text }) { return <b>{text}</b>; } });
        snapStories({ Made: meta.story({ args: { text: 'made' } }), helper: () => null.title });`,
    },
    storybook(),
  );
  const { output } = await project.vitest(['Setup', 'Factory']);
  expect(output).toContain('The story Throws threw: Cannot read properties of null');
  expect(output).toContain('Unable to find an element with the text: absent');
  expect(output).toContain('2 failed | 2 passed (4)');
  expect(storedIn(project, 'Setup')).toEqual({ 'Stories Sound 1': '<nav><p /></nav>' });
  expect(storedIn(project, 'Factory')).toEqual({ 'Tag Made 1': '<aside><b>made</b></aside>' });
});
