import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { createProject } from '../support/project.ts';
import { REACT_18 } from '../support/toolchains.ts';

const HEADER = '// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing';
const suites: Record<string, string> = {};

beforeAll(() => {
  const { root } = createProject({});
  const pack = ['pack', 'jest-auto-snapshots@3.0.1', '--silent', '--prefer-offline'];
  const tarball = execFileSync('npm', pack, { cwd: root, encoding: 'utf8' }).trim();
  execFileSync('tar', ['xzf', tarball], { cwd: root });
  const folder = path.join(root, 'package/examples');
  for (const file of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!/\.(jsx?|snap)$/.test(file)) continue;
    suites[`examples/${file}`] = fs
      .readFileSync(path.join(folder, file), 'utf8')
      .replace("from 'jest-auto-snapshots'", "from 'snappify/jest-auto-snapshots'")
      .replace(/^\/\/ Jest Snapshot v1.*/, HEADER);
  }
});

const OWN = {
  'own/Field.jsx': `
    import { useEffect, useRef, useState } from 'react';
    import PropTypes from 'prop-types';
    import { Types } from './types';
    const Child = () => { throw new Error('a child ran'); };
    export default function Field({ user, code }) {
      const [text] = useState('state');
      useEffect(() => { throw new Error('an effect ran'); });
      return <input ref={useRef(null)} alt={text} name={user} title={code} list={<Child />} />;
    }
    Field.propTypes = { user: PropTypes.string, code: Types.code };`,
  'own/types.js': 'export const Types = { code: () => null };',
  'own/Field.test.js': `
    import snap, { configure } from 'snappify/jest-auto-snapshots';
    import Field from './Field';
    configure({ fixturesByPropKey: { user: 'from setup' } });
    snap(Field, './Field.jsx', { fixturesByPropType: { 'Types.code': 'A1' } });`,
  'own/__snapshots__/Field.test.js.snap': `${HEADER}

exports[\`jest-auto-snapshots > Field Matches snapshot when passed all props 1\`] = \`
<input
  alt="state"
  list={<Child />}
  name="from setup"
  title="A1"
/>
\`;
`,
};

// One suite also has a test of its own that calls what React 19 removed.
test.each([
  ['18', REACT_18, []],
  ['19', undefined, ['-t', 'jest-auto-snapshots >']],
])(
  'its eight example suites pass on React %s with only the import changed',
  async (_version, dependencies, filter) => {
    const project = createProject({ ...suites, ...OWN }, { dependencies });
    const { status, stdout, output } = await project.jest(['--ci', '--json', ...filter]);
    expect(status, output).toBe(0);
    const stored = Object.values({ ...suites, ...OWN })
      .join('\n')
      .match(/^exports\[/gm)!.length;
    expect(JSON.parse(stdout)).toMatchObject({
      numPassedTestSuites: 8 + 1,
      snapshot: { matched: stored, unchecked: 0 },
    });
  },
);
