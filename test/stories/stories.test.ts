import { expect, test } from 'vitest';
import { createProject } from '../support/project.ts';
import { storybook } from '../support/storybook.ts';

const BUTTON = `export const Button = (props: { label: string; onPress: () => void; isOpen?: boolean }) =>
  <button onClick={props.onPress}>{props.label}</button>;`;
const manifest = (devDependencies) => JSON.stringify({ name: 'app', devDependencies });
const stories = (project, ...flags) =>
  project.snappify(['stories', 'src/**/*.{tsx,jsx}', ...flags]);

test('a story has args and actions, and imports from the framework that the project has', async () => {
  const project = createProject({
    'package.json': manifest({
      '@storybook/react': '^8.6.0',
      '@storybook/nextjs': '^8.6.0',
      storybook: '^8.6.0',
    }),
    'src/Button.tsx': BUTTON,
    'src/Tag.jsx': 'export default function Tag() { return <b />; }',
  });
  expect((await stories(project)).status).toBe(0);
  const text = project.read('src/Button.stories.tsx');
  expect(text).toContain('import type { Meta, StoryObj } from "@storybook/react";');
  expect(text).toContain('import { fn } from "@storybook/test";');
  expect(text).toMatch(
    /export const RequiredPropsOnly: Story = \{\s+name: "required props only",\s+args: \{ label: "[^"]+", onPress: fn\(\) \}/,
  );
  expect(project.read('src/Tag.stories.jsx')).not.toMatch(/Meta|Story\b/);
});

test('stories follow the rules of ownership', async () => {
  const project = createProject({
    'src/Button.tsx': `${BUTTON}\nexport const Group = () => <div />;`,
    'src/Gone.tsx': 'export const Gone = () => <p />;',
    'src/Mine.tsx': 'export const Mine = () => <p />;',
    'src/Mine.stories.tsx': '// mine',
  });
  expect((await stories(project, '--check')).status).toBe(1);
  expect(project.exists('src/Button.stories.tsx')).toBe(false);
  const first = await stories(project);
  expect(first.output).toContain('src/Mine.stories.tsx was not written by Snappify');
  expect(first.output).toContain('npm create storybook');
  expect(project.exists('src/Button.Group.stories.tsx')).toBe(true);
  expect((await stories(project, '--check')).status).toBe(0);

  const edited = `${project.read('src/Button.stories.tsx')}export const Added = {};\n`;
  project.write('src/Button.stories.tsx', edited);
  project.write('src/Button.tsx', BUTTON);
  project.remove('src/Gone.tsx');
  const { removed } = JSON.parse((await stories(project, '--json')).stdout);
  expect(removed).toEqual(['src/Button.Group.stories.tsx', 'src/Gone.stories.tsx']);
  expect(project.read('src/Button.stories.tsx')).toBe(edited);

  await stories(project, '--force');
  expect(project.read('src/Button.stories.tsx')).not.toContain('Added');
  expect(project.read('src/Mine.stories.tsx')).toBe('// mine');
  expect((await stories(project, '--suffix=.demo')).status).toBe(2);
});

test("snap()'s cases become stories where they can be imported, and get a notice elsewhere", async () => {
  const project = createProject({
    'src/Button.tsx': BUTTON,
    'tests/button-cases.ts': `export const cases = { shared: { props: { label: 'shared' } } };`,
    'tests/Button.test.tsx': `import { snap } from 'snappify';
      import { Button } from '../src/Button';
      import { cases } from './button-cases';
      snap(Button, { cases });
      snap(Button, { cases: { inline: { props: { label: 'inline' } } } });
      snap(Button, { maxCases: 2 });`,
  });
  const { files } = JSON.parse((await stories(project, '--json')).stdout);
  expect(files[0].notices).toEqual([
    expect.stringMatching(/^tests\/Button.test.tsx:5 .* Move them to Button.fixture.tsx/),
  ]);
  expect(project.read('src/Button.stories.tsx')).toContain('label: cases.shared.props.label');
  expect(files[0].components[0].cases).not.toContain('inline');
});

test('awkward props, titles, parents, data and steps give stories that type-check and run', async () => {
  const project = createProject(
    {
      'package.json': manifest({ '@storybook/react-vite': '*', vitest: '*' }),
      'jest.config.cjs': null,
      'src/Story.tsx': `
        type Id = string & { brand: 'id' };
        type Props = ({ kind: 'link'; href: string } | { kind: 'action'; onRun(): Promise<'done'> }) &
          { id: Id; menu?: { onPick(): void }[]; format?: (count: number) => string };
        export const Story = (props: Props) => <p id={props.id}>{props.format?.(1)}</p>;`,
      'src/Story.fixture.tsx': `
        import type { NamedCase } from 'snappify';
        export const cases = {
          '"quoted" */ \`text\`': {}, 'a b': {}, ab: {}, '404': {}, error: {}, story: {},
          recorded: {
            props: { format: () => 'given' },
            play: ({ props, expect }) => expect(props.format).toHaveBeenCalledWith(1),
          },
        } satisfies Record<string, NamedCase>;`,
      'src/Row.tsx': 'export const Row = () => <tr />;',
      'src/Greeting.tsx': `import { useEffect, useState } from 'react';
        export function Greeting() {
          const [user, setUser] = useState<{ name: string }>(); const [isOpen, setOpen] = useState(false);
          useEffect(() => void fetch('/me').then((response) => response.json()).then(setUser), []);
          return user && <button onClick={() => setOpen(true)}>{isOpen ? 'Opened' : \`Hello, \${user.name}\`}</button>;
        }`,
    },
    storybook(),
  );
  await project.snappify(['src/Greeting.tsx', '--tune']);
  await stories(project);
  await project.snappify(['src/*.stories.tsx']);
  expect(project.read('src/Row.stories.tsx')).toMatch(/decorators: \[\s+\(Story\) => \(\s+<table>/);
  expect(await project.tsc()).toMatchObject({ status: 0, output: '' });
  const { status, output } = await project.vitest();
  expect(status, output).toBe(0);
  const stored = project.read('tests/__snapshots__/Greeting.stories.test.tsx.snap');
  for (const text of ['Hello, ', 'Opened']) expect(stored).toContain(text);
});
