import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits, editsBetween } from '../../src/review/edits.ts';
import { outlineOf } from '../../src/runtime/changes/outline.ts';

const h = (type, props = {}, ...children) => ({ type, props, children });
const told = (before, after) =>
  editsBetween(outlineOf(before), outlineOf(after)).map(({ what, element, removed, added }) => ({
    what,
    element,
    removed,
    added,
  }));
const item = (text) => h('li', { class: 'row' }, text);

test('a new parent is one change, and what it holds is still compared', () => {
  const list = (last) => h('ul', { id: 'all' }, item('a'), item('b'), item(last));
  expect(
    told(h('main', {}, list('c')), h('main', {}, h('div', { class: 'card' }, list('d')))),
  ).toEqual([
    {
      what: 'markup',
      element: '<main>',
      removed: [],
      added: ['<div class="card"> around <ul id="all">'],
    },
    { what: 'text', element: '<li>', removed: ['c'], added: ['d'] },
  ]);
});

test('a redesign is one change, of whole tags', () => {
  const before = h(
    'form',
    { class: 'old' },
    h('label', {}, 'File'),
    h('input', { type: 'file' }),
    h('button', {}, 'Send'),
  );
  const after = h(
    'form',
    { class: 'new' },
    h('div', { class: 'zone' }, h('p', {}, 'Drop it here')),
    h('input', { hidden: '', type: 'file' }),
    h('a', { href: '/' }, 'Back'),
  );
  expect(told(h('main', {}, before, item('a')), h('main', {}, after, item('a')))).toMatchObject([
    {
      what: 'markup',
      removed: [
        '<form class="old">',
        '  <label>File</label>',
        '  <input type="file" />',
        '  <button>Send</button>',
        '</form>',
      ],
    },
  ]);
});

test('an attribute that comes and one that goes are told apart, and so is another tag', () => {
  expect(
    told(h('p', {}, h('b', { title: 'x' }, 'a', 'b')), h('p', {}, h('i', { id: 'y' }, 'a', 'b'))),
  ).toMatchObject([
    { what: 'tag', removed: ['b'], added: ['i'] },
    { what: 'id', added: ['id="y"'] },
    { what: 'title', removed: ['title="x"'] },
  ]);
});

const { tree } = fc.letrec((tie) => ({
  tree: fc.record({
    type: fc.constantFrom('div', 'p'),
    props: fc.record(
      { class: fc.constantFrom('a', 'b'), id: fc.constantFrom('a', 'b') },
      { requiredKeys: [] },
    ),
    children: fc.array(fc.oneof({ maxDepth: 3 }, fc.constantFrom('x', 'y'), tie('tree')), {
      maxLength: 3,
    }),
  }),
}));

test('any one edit leaves whole markup, and all of them give the later output', () => {
  fc.assert(
    fc.property(tree, tree, (before, after) => {
      const [earlier, later] = [outlineOf(before), outlineOf(after)];
      fc.pre(earlier.join() !== later.join());
      const edits = editsBetween(earlier, later);
      expect(applyEdits(earlier, edits)).toEqual(later);
      const between = applyEdits(earlier, edits.slice(0, 1));
      expect(applyEdits(between, editsBetween(between, later))).toEqual(later);
    }),
    { numRuns: 300 },
  );
});

const steps = (...lines) => ['"', ...lines, '"'];

test('a changed interaction names its step and element, and its lost request comes by that name', () => {
  const opens = ['step 1', '  in <nav>', '  + <p>', '  +   Open', '  + </p>'];
  const refuses = [
    '  in <input name="title">',
    '  - class="field"',
    '  + class="field error"',
    '  in <form>',
    '  + <b>',
    '  +   Too long',
    '  + </b>',
  ];
  const earlier = steps(...opens, 'step 2', ...refuses);
  const later = steps(
    ...opens.with(3, '  +   Opened'),
    'step 2',
    '  POST /api/notes',
    '  onSaved()',
  );
  const edits = editsBetween(earlier, later, { isInteraction: true, title: 'save' });
  expect(edits).toMatchObject([
    { what: 'text', element: '<p>, in step 1 of save', removed: ['Open'], added: ['Opened'] },
    { what: 'request', element: 'step 2 of save', added: ['POST /api/notes'] },
    { what: 'callback', added: ['onSaved()'] },
    {
      what: 'effect',
      removed: ['<input name="title"> gets the class error', '<form> shows <b>Too long</b>'],
      added: [],
    },
  ]);
  expect(applyEdits(earlier, edits)).toEqual(later);
  expect(applyEdits(earlier, [edits[1]])).toEqual(
    steps(...opens, 'step 2', '  POST /api/notes', ...refuses),
  );
});

test('a step that fills an empty element is told without half tags', () => {
  const fills = steps('in <div>', '- />', '+ >', '+   New chat', '+ </h1>');
  expect(editsBetween(['"Nothing happens."'], fills, { isInteraction: true })).toMatchObject([
    { what: 'effect', added: ['<div> shows New chat'] },
  ]);
});
