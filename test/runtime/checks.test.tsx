// @vitest-environment jsdom
import { createPortal } from 'react-dom';
import { expect, test } from 'vitest';
import { BUILT_IN_CHECKS } from '../../src/model/interaction.ts';
import { render } from '../../src/runtime/render.ts';

function Chart({ data, drawn = data }) {
  return (
    <figure className="chart">
      <h2> Sales{'\n'} by day </h2>
      <input defaultValue={7} disabled aria-expanded="false" />
      {drawn.map((item) => (
        <li key={item}>{item}</li>
      ))}
      {drawn.length > 0 && (
        <svg>
          <g className="axis" />
          {drawn.map((item) => (
            <rect className="bar" key={item} />
          ))}
          {drawn.map((item) => (
            <path className="arc" key={item} />
          ))}
        </svg>
      )}
      {createPortal(<aside />, document.body)}
    </figure>
  );
}

const check = (checks, props = {}, customChecks = {}) =>
  render(
    <main>
      <Chart data={[1, 2]} {...props} />
    </main>,
    { component: Chart, checks, customChecks },
  );
const attribute = (name, expected) => ({ selector: 'input', attribute: name, expected });

// Name, a passing argument, a failing one, the message, and the props that make it fail.
const TABLE = [
  ['checkSelector', '.chart', 'li', 'expected 1 of "li", but found 2'],
  ['checkSelector', { selector: 'li', length: 2 }, { selector: 'li', length: 0 }, 'expected 0 of'],
  ['checkSelector', ['main', 'aside', { selector: 'p', length: 0 }], ['main', 'p'], '1 of "p"'],
  [
    'checkAttr',
    attribute('value', 7),
    attribute('value', '8'),
    'value of "input" to be "8", but it is "7"',
  ],
  [
    'checkAttr',
    [attribute('disabled', true), attribute('aria-expanded', false), attribute('id', null)],
    [attribute('disabled', false)],
    'to be false',
  ],
  [
    'checkInnerText',
    { selector: 'h2', expected: 'Sales by day' },
    { selector: 'h2', expected: 'Sales' },
    'but it is "Sales by day"',
  ],
  [
    'checkInnerTexts',
    { selector: 'li', expected: [1, '2'] },
    { selector: 'li', expected: [2, 1] },
    'but it is ["1", "2"]',
  ],
  [
    'checkValue',
    { selector: 'input', expected: 7 },
    { selector: 'input', expected: '' },
    'but it is "7"',
  ],
  ['checkSvg', true, true, 'expected an svg', { drawn: [] }],
  ['checkAxes', 1, 2, 'expected 2 of "g.axis"'],
  ['checkBars', true, true, 'expected 2 of "rect.bar", but found 1', { drawn: [1] }],
  ['checkArcs', true, true, 'expected props.data to be a list', { data: undefined, drawn: [] }],
];

test('every check is in the table', () => {
  expect([...new Set(TABLE.map(([name]) => name))]).toEqual(BUILT_IN_CHECKS);
});

test.for(TABLE)('%s passes on %j, and fails', async ([name, passing, failing, message, props]) => {
  await check({ [name]: passing });
  await expect(check({ [name]: failing }, props)).rejects.toThrow(message);
});

test("the user's own check fails by throwing or by returning false", async () => {
  const own = {
    checkItems: ({ find, props }, extra) => find('li').length === props.data.length + extra,
    checkTitle: async ({ container, expect }, text) =>
      expect(container.textContent).toContain(text),
  };
  await check({ checkItems: 0, checkTitle: 'Sales' }, {}, own);
  await expect(check({ checkItems: 1 }, {}, own)).rejects.toThrow('checkItems failed');
  await expect(check({ checkTitle: 'Costs' }, {}, own)).rejects.toThrow('to contain "Costs"');
});

test('an unknown check or a wrong argument is an error', async () => {
  await expect(check({ toString: true })).rejects.toThrow('There is no check named toString');
  await expect(check({ checkSelector: { selector: 'li', lenght: 2 } })).rejects.toThrow(
    'Give it { selector, length }',
  );
  await expect(check({ checkAxes: true })).rejects.toThrow('Give it a number');
});
