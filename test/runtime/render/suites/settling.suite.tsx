import { render } from 'snappify';
import React, { Component, lazy, memo, Suspense, useEffect, useState } from 'react';
import { markup } from './markup';

function After({ start }) {
  const [text, setText] = useState('before');
  useEffect(() => void start(setText), [start]);
  return <p>{text}</p>;
}
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const fail = () => {
  throw new Error('broken');
};

describe('settling', () => {
  test.each([
    ['an effect', (done) => done()],
    ['a promise chain', (done) => Promise.resolve().then().then().then().then(done)],
    ['a microtask', (done) => queueMicrotask(done)],
    ['nested zero-delay timers', (done) => setTimeout(() => setTimeout(() => done()))],
    ['two frames', (done) => requestAnimationFrame(() => requestAnimationFrame(done))],
    ['an idle callback', (done) => requestIdleCallback(done)],
  ])('awaits %s', async (_, schedule) => {
    expect(await markup(<After start={(set) => schedule(() => set('after'))} />)).toBe(
      '<p>after</p>',
    );
  });

  test('leaves timers with a real delay alone, even beside an endless animation', async () => {
    const start = (set) => {
      const spin = () => requestAnimationFrame(spin);
      spin();
      setTimeout(() => set('timeout'), 20);
      setInterval(() => set('interval'), 1);
      clearTimeout(setTimeout(() => set('cleared')));
    };
    expect(await markup(<After start={start} />)).toBe('<p>before</p>');
  });

  test('awaits a lazy component, with or without a boundary', async () => {
    const Late = lazy(() => import('./late'));
    expect(
      await markup(
        <Suspense fallback="wait">
          <Late />
        </Suspense>,
      ),
    ).toBe('<p>late</p>');
    const Slow = lazy(() => pause(2000).then(() => ({ default: () => new Date().toISOString() })));
    expect(await markup(<Slow />)).toMatch(/^2024-01-15T12:00:02/);
  });

  test('awaits async components, inside providers and inside each other', async () => {
    const Context = React.createContext('');
    const Leaf = () => React.useContext(Context);
    async function Inner() {
      await pause(100);
      return <Leaf />;
    }
    async function Page({ params }) {
      return (
        <main>
          {await params}
          <Inner />
        </main>
      );
    }
    const page = (
      <Context.Provider value="leaf">
        <Page params={Promise.resolve('slug ')} />
      </Context.Provider>
    );
    expect(await markup(page)).toBe('<main>slug leaf</main>');
  });

  if (React.use) {
    test('awaits use(promise)', async () => {
      const User = ({ name }) => <p>{React.use(name)}</p>;
      expect(await markup(<User name={Promise.resolve('name')} />)).toBe('<p>name</p>');
    });
  }

  test('shows the fallback of a tree that waits for the network, and fails without one', async () => {
    const Remote = lazy(() => fetch('/api/items'));
    const Other = lazy(() => fetch('/api/items'));
    expect(
      await markup(
        <Suspense fallback="wait">
          <Remote />
        </Suspense>,
      ),
    ).toBe('wait');
    await expect(render(<Other />)).rejects.toThrow('waiting for the network (/api/items)');
  });

  test('renders that are started together take turns', async () => {
    const texts = ['a', 'b'].map((text) =>
      markup(<After start={(set) => setTimeout(() => set(text))} />),
    );
    expect(await Promise.all(texts)).toEqual(['<p>a</p>', '<p>b</p>']);
  });
});

describe('failures', () => {
  const Effect = ({ run }) => {
    useEffect(run, [run]);
    return null;
  };
  const Listener = () => (
    <button ref={(button) => button && setTimeout(() => button.click())} onClick={fail} />
  );
  const Async = async () => fail();

  test.each([
    ['an effect', <Effect key="" run={fail} />],
    ['an async effect', <Effect key="" run={() => void Promise.resolve().then(fail)} />],
    ['a timer', <Effect key="" run={() => void setTimeout(fail)} />],
    ['a listener', <Listener key="" />],
    ['unmounting', <Effect key="" run={() => fail} />],
    ['an async component', <Async key="" />],
  ])('an error in %s fails the render, and not the next', async (_, element) => {
    const error = await render(element).catch((thrown) => thrown);
    expect(error.cause.message).toBe('broken');
    expect(document.body.innerHTML).toBe('');
    expect(await markup(<p />)).toBe('<p></p>');
  });

  test('an endless effect fails instead of hanging', async () => {
    function Loop() {
      const [count, setCount] = useState(0);
      useEffect(() => setCount(count + 1));
      return count;
    }
    await expect(render(<Loop />)).rejects.toThrow('It sets state on every render');
  });

  test("an error that the component's own boundary handles is no failure", async () => {
    class Boundary extends Component {
      state = { failed: false };
      static getDerivedStateFromError = () => ({ failed: true });
      render = () => (this.state.failed ? 'sorry' : this.props.children);
    }
    expect(
      await markup(
        <Boundary>
          <Effect run={fail} />
        </Boundary>,
      ),
    ).toBe('sorry');
  });

  test('the message has the JSX, the cause and the config line', async () => {
    function Total() {
      throw new Error('could not find react-redux context value');
    }
    const error = await render(
      <main>
        <Total label="sum" lines={[{ id: 1 }]} bold />
      </main>,
    ).catch((thrown) => thrown);
    expect(error.message.split('\n')).toEqual([
      'Total threw: could not find react-redux context value',
      '  <main>',
      '    <Total label="sum" lines={[ { id: 1 } ]} bold />',
      '  </main>',
      '  It needs a store. Add to snappify.config.tsx:',
      "    import { Provider } from 'react-redux';",
      "    import { store } from './path/to/your/store';",
      '    wrapper: ({ children }) => <Provider store={store}>{children}</Provider>',
    ]);
  });

  test('a component in place of an element is refused', async () => {
    await expect(render(After)).rejects.toThrow('Write render(<Button />)');
  });
});

describe('Price', () => {
  test('is named by its title where it has no name of its own', async () => {
    const Outer = ({ children }) => children;
    const Nameless = memo(() => {
      throw new Error('no currency');
    });
    await expect(
      render(
        <Outer>
          <Nameless />
        </Outer>,
      ),
    ).rejects.toThrow('Price threw: no currency');
  });
});
