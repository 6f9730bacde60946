import { expect, test } from 'vitest';
import { printStories } from '../../src/stories/print/print-stories.ts';

const reference = (name) => ({ kind: 'import', from: './src/Steps.tsx', name });
const need = (name, provides) => ({ id: name, type: reference(name), props: {}, provides });
const item = { kind: 'element', type: 'li', props: {} };

test('a parent that inspects its children gets the element itself, whose children have keys', () => {
  const needs = [need('Theme', ['ThemeContext']), need('Steps', [])];
  const component = {
    name: 'Step',
    reference: reference('Step'),
    variants: [],
    definitions: {},
    needs,
  };
  const cases = [{ title: 'two items', props: { children: [item, item] }, surroundings: needs }];
  const style = { dialect: { typescript: false, extensions: 'none' }, testing: 'storybook/test' };
  const text = printStories('src/Steps.stories.jsx', { component, cases }, style);
  expect(text).toContain('decorators: [(Story) => (<Theme><Story /></Theme>)]');
  expect(text).toContain('render: (args) => (<Steps><Step {...args} /></Steps>)');
  expect(text).toContain('children: [<li key="0" />, <li key="1" />]');
});
