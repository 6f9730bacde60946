import fc from 'fast-check';

export const anyText = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 6 }),
  fc.string({ maxLength: 6 }),
  fc.constantFrom(
    '__proto__',
    'constructor',
    'toString',
    '*/',
    '${x}',
    '</a>',
    '&amp;',
    '\\',
    '\n',
    '\u2028',
    ' a  b ',
    '//',
    'a.b',
    '[]',
  ),
);

const plainName = fc.constantFrom(
  'id',
  'label',
  'open',
  'size',
  'items',
  'value',
  'href',
  'onPick',
  'data-x',
  'user',
);

const fieldsOf = (shape, name = plainName) =>
  fc.uniqueArray(fc.record({ name, optional: fc.boolean(), shape }), {
    selector: (field) => field.name,
    maxLength: 6,
  });

const { shape } = fc.letrec((tie) => ({
  shape: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      ...['string', 'number', 'boolean', 'bigint', 'node', 'element', 'component', 'any'].map(
        (kind) => ({ kind }),
      ),
    ),
    fc.constantFrom(
      ...['Date', 'URL', 'Error', 'RegExp'].map((name) => ({ kind: 'builtIn', name })),
    ),
    fc.uniqueArray(fc.constantFrom('a', 'b', 'c', 1, 2, null), { minLength: 1 }).map((values) => ({
      kind: 'union',
      members: values.map((value) => ({ kind: 'literal', value })),
    })),
    fc
      .array(tie('shape'), { minLength: 2, maxLength: 3 })
      .map((members) => ({ kind: 'union', members })),
    tie('shape').map((item) => ({ kind: 'array', item })),
    tie('shape').map((item) => ({ kind: 'set', item })),
    tie('shape').map((value) => ({ kind: 'promise', value })),
    tie('shape').map((returns) => ({ kind: 'function', returns })),
    tie('shape').map((value) => ({ kind: 'record', key: { kind: 'string' }, value })),
    tie('shape').map((value) => ({ kind: 'map', key: { kind: 'number' }, value })),
    fc.array(tie('shape'), { maxLength: 2 }).map((items) => ({ kind: 'tuple', items })),
    fieldsOf(tie('shape')).map((fields) => ({ kind: 'object', fields })),
  ),
}));

export const anyShape = shape;

export const componentOf = (...variants) => ({
  name: 'Subject',
  reference: { kind: 'import', from: './src/Subject.tsx', name: 'Subject' },
  line: 1,
  variants: variants.map((fields) => ({ kind: 'object', fields })),
  definitions: {},
  hints: {},
  needs: [],
  notices: [],
});

export const anyFields = fieldsOf(shape);
export const anyComponent = fc
  .array(anyFields, { minLength: 1, maxLength: 2 })
  .map((variants) => componentOf(...variants));
