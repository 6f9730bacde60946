import { expect, test } from 'vitest';
import { createProject } from '../support/project.ts';
import { REACT_18 } from '../support/toolchains.ts';

const BOUNDARY = `import { Component, type ReactNode } from 'react';
  export class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
    state: { error?: Error } = {};
    static getDerivedStateFromError = (error: Error) => ({ error });
    render() { return this.state.error ? <p>Sorry</p> : this.props.children; }
  }`;

test.each([
  ['19', undefined],
  ['18', REACT_18],
])(
  'under React %s, only a boundary of the component itself may catch an error',
  async (_, dependencies) => {
    const project = createProject(
      {
        'src/boundary.tsx': BOUNDARY,
        'src/Broken.tsx': `export const Broken = (): null => { throw new Error('no total'); };`,
        'src/Guarded.tsx': `import { Boundary } from './boundary'; import { Broken } from './Broken';
        export const Guarded = () => <Boundary><Broken /></Boundary>;`,
        'snappify.config.tsx': `import { Boundary } from './src/boundary'; export default { wrapper: Boundary };`,
        'tests/own.test.tsx': `import { render } from 'snappify'; import { Boundary } from '../src/boundary'; import { Broken } from '../src/Broken';
        test('own', async () => expect((await render(<Boundary><Broken /></Boundary>)).textContent).toBe('Sorry'));`,
      },
      { dependencies },
    );
    await project.snappify(['src/{Broken,Guarded}.tsx']);
    const { output } = await project.jest(['--silent']);
    expect(output).toContain('Broken threw: no total');
    expect(output).toContain('1 failed, 2 passed');
  },
);

test.each(['--run', '--tune'])(
  '%s names the components whose snapshots check little',
  async (flag) => {
    const project = createProject({
      'src/Blank.tsx': 'export const Blank = (_: { isOn: boolean }) => null;',
      'src/Waiting.tsx':
        'export const Waiting = ({ isOn }: { isOn: boolean }) => <i role="progressbar" ref={() => void fetch(String(isOn))} />;',
      'src/Fine.tsx': 'export const Fine = ({ isOn }: { isOn: boolean }) => <i>{String(isOn)}</i>;',
    });
    const { status, stdout } = await project.snappify(['src/*.tsx', flag, '--json']);
    expect(status).toBe(0);
    expect(JSON.parse(stdout).files.map(({ notices }) => notices)).toEqual([
      [expect.stringContaining('Blank: its snapshots are all empty, since it draws nothing')],
      [],
      [expect.stringContaining('Waiting: its snapshots are all alike, since it waits for data')],
    ]);
  },
);

test('a counter in a class is the same in each case', async () => {
  const project = createProject({
    'src/Row.tsx': `import { useState } from 'react'; let next = 0;
      export function Row({ isOn }: { isOn: boolean }) { const [id] = useState(() => next++); return <i className={\`p-4 row-\${id}\`}>{String(isOn)}</i>; }`,
  });
  await project.snappify(['src/*.tsx', '--run']);
  const classes = project.read('tests/__snapshots__/Row.test.tsx.snap').match(/class=".*"/g);
  expect(classes).toEqual(['class="p-4 row-1"', 'class="p-4 row-1"']);
});

test('a module finds the APIs that it needs as it loads', async () => {
  const project = createProject({
    'src/Bytes.tsx': `const size = new TextEncoder().encode('é').length; export const kept = fetch.bind(globalThis); const isWide = matchMedia('(width > 1px)').matches;
      class Asked extends Request {} export const Bytes = () => <i>{\`\${size} \${isWide} \${Asked.name}\`}</i>;`,
  });
  expect(await project.snappify(['src/*.tsx', '--run'])).toMatchObject({ status: 0 });
  expect(project.read('tests/__snapshots__/Bytes.test.tsx.snap')).toContain('2 false Asked');
});

test("a fault of Snappify's own costs one file, and prints no stack", async () => {
  const project = createProject({
    'src/A.tsx': 'export const A = () => <i />;',
    'src/B.tsx': 'export const B = () => <i />;',
  });
  const file = 'node_modules/snappify/dist/esm/command/core.js';
  const fault = `$& if (file.includes('A.')) throw new RangeError('Maximum call stack size exceeded');`;
  project.write(file, project.read(file).replace(/function printTest\(.*\{/, fault));
  const { status, output } = await project.snappify(['src/*.tsx']);
  expect(status).toBe(1);
  expect(output).toContain('src/A.tsx  Snappify failed on this file: Maximum call stack');
  expect(output).not.toMatch(/^\s+at /m);
  expect(project.exists('tests/B.test.tsx')).toBe(true);
});

test('a case file that is not UTF-8 is refused, and left as it is', async () => {
  const project = createProject({
    'src/A.tsx': `export const A = ({ text }: { text: string }) => <i>{text}</i>;`,
  });
  await project.snappify(['src/*.tsx']);
  const file = '.snappify/src/A.tsx.json';
  project.write(file, Buffer.from(project.read(file).replace(': "text"', ': "café"'), 'latin1'));
  const before = project.read(file);
  const { status, output } = await project.snappify(['src/*.tsx']);
  expect({ status, text: project.read(file) }).toEqual({ status: 1, text: before });
  expect(output).toMatch(/A\.tsx\.json:\d+ {2}The file is not in UTF-8/);
});
