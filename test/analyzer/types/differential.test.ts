import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze } from '../../support/analyze.ts';
import { run } from '../../support/project.ts';

const TYPES = [
  'string',
  'number[]',
  "'a' | 'b'",
  '() => void',
  'R.ReactNode',
  '{ deep?: Date }',
  'boolean | undefined',
];
const members = (prefix) =>
  fc
    .array(fc.tuple(fc.boolean(), fc.constantFrom(...TYPES)), { minLength: 2, maxLength: 5 })
    .map(
      (list) =>
        `{ ${list.map(([optional, type], index) => `${prefix}${index}${optional ? '?' : ''}: ${type}`).join('; ')} }`,
    );
// `Required<T>` is absent: the peer takes optionality from the declaration, and so gets it wrong.
const COMPOSITIONS = [
  (a, b) => `interface A ${a} interface P extends A ${b}`,
  (a, b) => `type P = Omit<${a}, 'a0'> & Partial<${b}>;`,
  (a, b) => `type P = ${a} & Pick<${b}, 'b1'>;`,
  (a, b) =>
    `interface A ${a} interface P extends Omit<R.HTMLAttributes<HTMLElement> & A, 'a1'> ${b}`,
  (a, b) => `type Both<T> = T & ${b}; type P = Readonly<Both<${a}>>;`,
  (a, b) => `type P = { [K in keyof (${a}) as \`on_\${K}\`]: 1 } & ${b};`,
];
const FORMS = [
  (name) => `export function ${name}(p: P) { return <i {...(p as object)} />; }`,
  (name) => `export const ${name}: R.FC<P> = () => <i />;`,
  (name) => `export const ${name} = R.memo((p: P) => <i {...(p as object)} />);`,
  (name) => `export const ${name} = R.forwardRef<HTMLElement, P>((_, ref) => <i ref={ref} />);`,
  (name) => `export class ${name} extends R.Component<P> { render() { return <i />; } }`,
];

test('prop names and optionality agree with react-docgen-typescript', async () => {
  const samples = fc.sample(
    fc.tuple(
      members('a'),
      members('b'),
      fc.constantFrom(...COMPOSITIONS),
      fc.constantFrom(...FORMS),
    ),
    { seed: 1, numRuns: 60 },
  );
  const files = Object.fromEntries(
    samples.map(([a, b, compose, form], index) => [
      `src/C${index}.tsx`,
      `import * as R from 'react';\n${compose(a, b)}\n${form(`C${index}`)}`,
    ]),
  );
  const dependencies = { 'react-docgen-typescript': '2.4.0', typescript: '6.0.3' };
  const { project, results } = analyze(files, { dependencies });
  project.write('oracle.cjs', fs.readFileSync(new URL('oracle.cjs', import.meta.url)));
  const oracle = await run(project.root, process.execPath, ['oracle.cjs', ...Object.keys(files)]);

  const ours = Object.values(results)
    .flatMap(({ components }) => components)
    .map(({ name, variants }) => [
      name,
      Object.fromEntries(
        variants[0].fields
          .filter(({ inherited }) => !inherited)
          .map((field) => [field.name, field.optional]),
      ),
    ]);
  expect(ours).toHaveLength(60);
  expect(Object.fromEntries(ours)).toEqual(JSON.parse(oracle.stdout));
});
