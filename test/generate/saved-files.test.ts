import { format } from 'prettier';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.ts';
import { component, contentsOf, forget, GLOB, reportOf, statusesOf } from '../support/cli.ts';

const FILES = {
  'tsconfig.json': '{\n  // A comment\n  "extends": "./base.json",\n}\n',
  'base.json':
    '{\n  "compilerOptions": { "jsx": "react-jsx", "paths": { "@/*": ["./src/*"], }, },\n}\n',
  'package.json': '{\n  "devDependencies": { "vitest": "*" }\n}\n',
  'snappify.config.ts': "// A comment\nexport default {\n  props: { label: 'été' },\n};\n",
  'src/tone.ts': "export type Tone =\n  | 'café'\n  | `two\nlines`;\n",
  'src/Badge.tsx': component(
    'Badge',
    'tone: Tone; label: string',
    "import type { Tone } from '@/tone';",
  ),
  'src/Plain.jsx': `import PropTypes from 'prop-types';
export const Plain = ({ size }) => <p>{size}</p>;
Plain.propTypes = { size: PropTypes.oneOf(['größer']).isRequired };\n`,
};

const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const crlf = (text: string) => text.replaceAll('\n', '\r\n');

test('a byte order mark, CRLF and UTF-16 change nothing', async () => {
  const project = createProject(FILES);
  await reportOf(project, ['src']);
  const clean = contentsOf(project);
  expect(clean['tests/Badge.test.tsx']).toContain('café');
  expect(clean['tests/Plain.test.jsx']).toContain('größer');
  for (const save of [
    (text: string) => `\uFEFF${crlf(text)}`,
    utf16,
    (text: string) => utf16(text).swap16(),
  ]) {
    forget(project);
    for (const [file, text] of Object.entries(FILES))
      // Node itself takes no package.json in UTF-16.
      if (file !== 'package.json' || typeof save(text) === 'string')
        project.write(file, save(text));
    await reportOf(project, ['src']);
    expect(contentsOf(project)).toEqual(clean);
  }
});

test('text whose encoding cannot be told is refused, unless only a comment holds it', async () => {
  const project = createProject({
    'src/Latin.tsx': Buffer.from(component('Latin', "tone: 'café'"), 'latin1'),
    'src/tone.ts': Buffer.from("export type Tone = 'café';", 'latin1'),
    'src/User.tsx': component('User', 'tone: Tone', "import type { Tone } from './tone';"),
    'src/Wide.tsx': Buffer.from(component('Wide'), 'utf16le'),
    'src/Noted.tsx': Buffer.from(component('Noted', undefined, '// café'), 'latin1'),
  });
  const { of } = await reportOf(project, [GLOB], 1);
  expect(of['src/Latin.tsx'].error).toMatch(/^src\/Latin\.tsx:2 .*UTF-8/s);
  expect(of['src/User.tsx'].error).toMatch(/^src\/tone\.ts:1 .*UTF-8/s);
  expect(of['src/Wide.tsx'].error).toMatch(/^src\/Wide\.tsx:1 .*UTF-8/s);
  expect(of['src/Noted.tsx'].status).toBe('created');
});

test("git's CRLF and the user's formatter are not edits", async () => {
  const project = createProject({ 'src/A.tsx': component('A'), 'src/B.tsx': component('B') });
  await reportOf(project);
  const options = { parser: 'typescript', semi: false, singleQuote: true, printWidth: 40 };
  project.write('tests/B.test.tsx', await format(project.read('tests/B.test.tsx'), options));
  for (const [file, text] of Object.entries(contentsOf(project))) project.write(file, crlf(text));
  await reportOf(project, [GLOB, '--check']);
  project.write('src/B.tsx', component('B', 'label: string; count: number'));
  expect(statusesOf(await reportOf(project))).toEqual({
    'src/A.tsx': 'unchanged',
    'src/B.tsx': 'updated',
  });
});

test('paths may hold spaces, brackets and accents, and be typed with backslashes', async () => {
  const names = ['my forms/Ça va', '[id]/(group)/page', "{a,b}/it's", 'cafe\u0301/Menu'];
  const project = createProject(
    Object.fromEntries(names.map((name) => [`src/${name}.tsx`, component('Page')])),
  );
  const { status, output } = await project.snappify(['src\\**\\*.tsx', '--run']);
  expect([status, output]).toEqual([0, expect.stringContaining('Test Suites: 4 passed, 4 total')]);
  for (const [args, count] of [
    [names.map((name) => `src/${name}.tsx`), 4],
    [['src/[id]', 'src/{a,b}'], 2],
    [['src/[id]/**/*.tsx'], 1],
    [[GLOB, '--ignore=src/[id]/**', '--ignore=src\\my forms'], 2],
  ] as const)
    expect((await reportOf(project, [...args])).files, args.join()).toHaveLength(count);
});
