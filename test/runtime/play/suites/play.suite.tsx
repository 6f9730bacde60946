import { render } from 'snappify';
import { createContext, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';

const Theme = createContext('');

function Search({ onSearch, actions = [] }) {
  const [text, setText] = useState('');
  const [result, setResult] = useState('');
  const [stamp, setStamp] = useState('');
  useEffect(() => {
    if (!text) return undefined;
    const timer = setTimeout(async () => setResult(await onSearch(text)), 300);
    return () => clearTimeout(timer);
  }, [text, onSearch]);
  const save = async () => {
    await actions[0]?.onRun('saved', { text });
    setStamp(new Date().toISOString());
  };
  return (
    <div>
      <input value={text} onChange={(event) => setText(event.target.value)} />
      <button onClick={save}>save</button>
      <output>{result}</output>
      {stamp && createPortal(<p role="note">{stamp}</p>, document.body)}
    </div>
  );
}

const tree = (
  <Theme.Provider value="dark">
    <Search onSearch={(text) => `found ${text}`} actions={[{ onRun: () => {} }]} />
  </Theme.Provider>
);
const playing = (play, options = {}) => render(tree, { component: Search, play, ...options });

test('the snapshot shows what was typed, under the pinned clock', async () => {
  const output = await playing(async ({ screen, userEvent, props, expect: portable }) => {
    await userEvent.type(screen.getByRole('textbox'), 'tea');
    await userEvent.click(screen.getByText('save'));
    screen.getByRole('note');
    expect(props.onSearch).not.toHaveBeenCalled();
    expect(props.actions[0].onRun).toHaveBeenCalledWith('saved', { text: 'tea' });
    portable(props.actions[0].onRun).toHaveBeenCalledWith('saved', { text: 'tea' });
  });
  expect(output.querySelector('input').getAttribute('value')).toBe('tea');
  expect(output.lastChild.textContent).toBe('2024-01-15T12:00:00.000Z');
});

test('time passes while the play waits, or when it says so', async () => {
  const output = await playing(async ({ screen, userEvent, advance, props, expect: portable }) => {
    await userEvent.type(screen.getByRole('textbox'), 'a');
    await advance(299);
    portable(props.onSearch).not.toHaveBeenCalled();
    await advance(1);
    screen.getByText('found a');
    await userEvent.keyboard('b');
    await screen.findByText('found ab');
    portable(props.onSearch).toHaveBeenCalledTimes(2);
  });
  expect(output.querySelector('output').textContent).toBe('found ab');
});

const steps = async ({ screen, fireEvent, snapshot }) => {
  await snapshot('empty');
  fireEvent.change(screen.getByRole('textbox'), { target: { value: 'filled' } });
  await snapshot();
};
test('along the way', () => playing(steps));
test('again for a check', () =>
  playing(steps, { checks: { checkValue: { selector: 'input', expected: 'filled' } } }));

test('what the play throws fails the render as it is', async () => {
  await expect(
    playing(({ screen }) => screen.findByText('absent', {}, { timeout: 50 })),
  ).rejects.toThrow(/^Unable to find an element/);
  await expect(
    playing(({ props, expect: portable }) => portable(props.onSearch).toHaveBeenCalled()),
  ).rejects.toThrow('Expected the callback to have been called. Its calls: []');
  expect(document.body.innerHTML).toBe('');
});

test('what a handler throws fails the render', async () => {
  const Broken = () => <button onClick={() => JSON.parse('{')} />;
  const play = ({ screen, userEvent }) => userEvent.click(screen.getByRole('button'));
  await expect(render(<Broken />, { play })).rejects.toThrow(/^Broken threw: .*JSON/);
});

test('a play needs a DOM, and a subject that is in the tree', async () => {
  await expect(playing(() => {}, { renderer: 'test-renderer' })).rejects.toThrow('need a DOM');
  await expect(playing(() => {}, { component: function Other() {} })).rejects.toThrow(
    'holds no <Other>',
  );
});
