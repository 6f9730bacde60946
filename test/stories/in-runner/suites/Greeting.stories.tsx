import { useId, useState } from 'react';
import { createPortal } from 'react-dom';
import { expect, fn } from 'storybook/test';

function Greeting({ word, onSend }) {
  const [name, setName] = useState('');
  const [sent, setSent] = useState('');
  const id = useId();
  const send = () => {
    onSend(name);
    setSent(new Date().toISOString());
  };
  return (
    <div>
      <label htmlFor={id}>Name</label>
      <input id={id} value={name} onChange={(event) => setName(event.target.value)} />
      <button onClick={send}>{`${word} ${name}`}</button>
      {sent && createPortal(<time>{sent}</time>, document.body)}
    </div>
  );
}

export default {
  title: 'Forms/Greeting',
  component: Greeting,
  args: { word: 'Hello', onSend: fn() },
  excludeStories: /Data$/,
};

export const sampleData = { word: 'Hi' };

export const Typed = {
  decorators: [
    (Story) => (
      <section>
        <Story />
      </section>
    ),
  ],
  async play({ canvas, userEvent, args }) {
    await userEvent.type(canvas.getByLabelText('Name'), 'world');
    await userEvent.click(canvas.getByRole('button'));
    await expect(args.onSend).toHaveBeenCalledWith('world');
  },
};

export const Loaded = {
  loaders: [() => new Promise((resolve) => setTimeout(resolve, 50, { word: 'loaded' }))],
  beforeEach() {
    globalThis.isSetUp = true;
    return () => void (globalThis.isSetUp = false);
  },
  render: (_, { loaded }) => <p>{`${loaded.word} ${globalThis.isSetUp}`}</p>,
};

export const Mounted = {
  async play({ mount }) {
    await mount(<p>mounted by hand</p>);
  },
};

export const Plain = () => <p>a function</p>;

const broken = () => JSON.parse('{');
export const OptedOut = { render: broken, parameters: { snappify: { disable: true } } };
export const OptedOutBefore = { render: broken, parameters: { storyshots: false } };
export const Untested = { render: broken, tags: ['!test'] };
