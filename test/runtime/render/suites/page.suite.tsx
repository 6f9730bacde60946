import { render } from 'snappify';
import { useEffect, useId, useLayoutEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { markup } from './markup';

function Run({ effect, children = null }) {
  const box = useRef(null);
  useEffect(() => effect(box.current), [effect]);
  return <div ref={box}>{children}</div>;
}
const host = (name) => Object.assign(document.createElement('div'), { className: name });

afterEach(() => document.body.replaceChildren());

describe('portals', () => {
  test('follow the output', async () => {
    expect(await markup(<p>a{createPortal(<b>b</b>, document.body)}c</p>)).toBe(
      '<p>ac</p><b>b</b>',
    );
  });

  test('into a make-believe document are left out', async () => {
    const pretend = () => ({
      nodeType: 1,
      tagName: 'DIV',
      style: {},
      ownerDocument: owner,
      appendChild() {},
      removeChild() {},
      addEventListener() {},
    });
    const owner = { nodeType: 9, createElement: pretend, addEventListener() {} };
    expect(await markup(<p>{createPortal(<b />, pretend())}</p>)).toBe('<p></p>');
  });

  test('come with the host that the component makes', async () => {
    function Modal() {
      const [node] = useState(() => host('modal'));
      useLayoutEffect(() => {
        document.body.append(node);
        return () => node.remove();
      }, [node]);
      return createPortal(<b />, node);
    }
    expect(await markup(<Modal />)).toBe('<div class="modal"><b></b></div>');
  });

  test('are the same whichever test made the shared hosts', async () => {
    const hosts = {};
    const shared = (name) => (hosts[name] ??= document.body.appendChild(host(name)));
    function Toast({ into }) {
      shared('announcer').textContent = 'said once';
      return into.map((name) => createPortal(<b />, shared(name), name));
    }
    const [a, b] = ['a', 'b'].map((name) => `<div class="${name}"><b></b></div>`);
    expect(await markup(<Toast into={['b']} />)).toBe(b);
    expect(await markup(<Toast into={['a', 'b']} />)).toBe(a + b);
    expect(await markup(<Toast into={['a']} />)).toBe(a);
    expect(hosts.a.isConnected).toBe(true);
  });

  test('what the component adds to the page by hand is included', async () => {
    const effect = () => {
      const tip = document.body.appendChild(host('tip'));
      tip.textContent = 'tip';
      return () => tip.remove();
    };
    expect(await markup(<Run effect={effect} />)).toBe('<div></div><div class="tip">tip</div>');
  });
});

test('live form state becomes attributes', async () => {
  const effect = ({ children: [text, box, area, select] }) => {
    text.value = area.value = 'typed';
    Object.assign(box, { checked: true, indeterminate: true });
    select.value = 'b';
  };
  const form = (
    <Run effect={effect}>
      <input />
      <input type="checkbox" />
      <textarea />
      <select defaultValue="a">
        <option>a</option>
        <option>b</option>
      </select>
    </Run>
  );
  expect(await markup(form)).toBe(
    '<div><input value="typed"><input type="checkbox" checked="" indeterminate=""><textarea>typed</textarea>' +
      '<select><option>a</option><option selected="">b</option></select></div>',
  );
});

describe('ids', () => {
  test('from useId are renumbered wherever they stand, even stripped', async () => {
    function Field() {
      useId();
      const id = useId();
      return (
        <p aria-owns={`${id}-list`} className={id.replace(/[^a-z0-9]/g, '')}>
          url(#{id})
        </p>
      );
    }
    const expected = '<p aria-owns="_r_0_-list" class="r1">url(#_r_0_)</p>';
    expect([await markup(<Field />), await markup(<Field />)]).toEqual([expected, expected]);
  });

  test('from a counter are renumbered; written ones and those from props are not', async () => {
    let counter = 6;
    function Row({ index, name }) {
      const [id] = useState(() => `ui3-row-${index}-field-${++counter}`);
      return (
        <a href={`#${id}`} id={id} name={name} data-id={`step-${index}`} data-owner={id}>
          {id}
        </a>
      );
    }
    const id = 'ui3-row-42-field-1';
    const expected = `<a href="#${id}" id="${id}" name="line-9" data-id="step-42" data-owner="${id}">${id}</a>`;
    for (const _ of [1, 2]) expect(await markup(<Row index={42} name="line-9" />)).toBe(expected);
  });

  test('a bare counter is renumbered only where it is an id', async () => {
    let counter = 7;
    const Box = () => <p id={useState(() => `${counter++}`)[0]} title="7" />;
    expect(await markup(<Box />)).toBe('<p id="1" title="7"></p>');
  });

  test('from a random source that cannot be pinned are replaced', async () => {
    const { random } = Math;
    const Tip = () => <p id={`tip-1${random().toString(26).replace(/\d/g, 'x')}`} />;
    expect(await markup(<Tip />)).toBe('<p id="generated-1"></p>');
  });

  test('that the props explain cost no second mount', async () => {
    let mounts = 0;
    const Item = ({ id }) => (
      <p
        id={`${id}-label`}
        ref={(node) => {
          if (node) mounts++;
        }}
      />
    );
    expect(await markup(<Item id="item-2" />)).toBe('<p id="item-2-label"></p>');
    expect(mounts).toBe(1);
  });
});

test('the page is left as it was found', async () => {
  document.body.innerHTML = '<input class="mine">';
  document.body.firstChild.focus();
  localStorage.setItem('kept', 'yes');
  const read = () => [
    document.body.outerHTML,
    document.documentElement.lang,
    document.activeElement,
    JSON.stringify(localStorage),
    sessionStorage.length,
    document.cookie,
    document.title,
    location.href,
  ];
  const before = read();
  const effect = (box) => {
    box.firstChild.focus();
    document.body.style.overflow = 'hidden';
    document.body.firstChild.setAttribute('aria-hidden', 'true');
    document.body.append(host('litter'));
    document.documentElement.lang = 'fr';
    localStorage.setItem('kept', 'no');
    sessionStorage.setItem('new', 'yes');
    document.cookie = 'seen=1';
    document.title = 'changed';
    history.pushState(1, '', '/elsewhere');
  };
  await markup(
    <Run effect={effect}>
      <button />
    </Run>,
  );
  expect(read()).toEqual(before);
});

test('missing browser APIs are there during a render, or as packages load, and yield to those of the user', async () => {
  const effect = (box) => {
    new ResizeObserver(() => {}).observe(box);
    new IntersectionObserver(() => {}).disconnect();
    box.scrollIntoView();
    window.scrollTo(0, 0);
    box.animate([]).cancel();
    box.setPointerCapture(1);
    box.firstChild.showModal();
    const drawing = document.createElement('canvas').getContext('2d');
    drawing.createLinearGradient().addColorStop();
    box.title = [matchMedia('print').matches, drawing.measureText('a').width, CSS.escape('1:a')];
  };
  const tree = (
    <Run effect={effect}>
      <dialog />
    </Run>
  );
  expect(await markup(tree)).toBe('<div title="false,0,\\31 \\:a"><dialog open=""></dialog></div>');
  expect(Reflect.get(document.body, 'animate')).toBeUndefined();
  expect([typeof ResizeObserver, matchMedia('print').matches]).toEqual(['function', false]);
  window.matchMedia = () => ({ matches: true });
  expect(await markup(tree)).toContain('title="true');
  delete window.matchMedia;
});

test('a root layout keeps its html and body', async () => {
  const copy = await render(
    <html lang="fi">
      <body className="dark">
        <p>page</p>
      </body>
    </html>,
  );
  expect(copy.firstElementChild.outerHTML).toBe(
    '<html lang="fi"><body class="dark"><p>page</p></body></html>',
  );
  expect(document.documentElement.lang).toBe('');
});
