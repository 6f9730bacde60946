import { beforeAll, describe, expect, test } from 'vitest';
import { run } from '../../support/project.ts';
import { expectQuietPass, vitestConfig } from '../../support/suites.ts';
import { createProjectOn, OLDER_COMPILERS } from '../../support/toolchains.ts';
import { APP, outputsOf, snapshotsOf } from './app.ts';

/** Each of these names every component of the app once. */
const FORMS = {
  'forms/imports.test.tsx': `
    import check, { snap } from 'snappify';
    import Renamed from '../src/Button';
    import { Card as Profile, Price } from '../src';
    import * as badge from '@/Badge';
    interface Erased {
      movesLines: true;
    }

    check(Renamed);
    snap(Profile); snap(Profile.Header);
    snap(
      Price,
    );
    snap(badge.Badge);`,
  'forms/loop.test.tsx': `
    import { snap } from 'snappify';
    import * as shop from '../src';
    for (const Component of Object.values(shop)) snap(Component);
    for (const { part } of [{ part: shop.Card.Header }]) snap(part);`,
  'forms/helper.test.tsx': `
    import { snap } from 'snappify';
    import { Badge, Button, Card, Price } from '../src';
    import { snapAll } from './helper';
    snap(Button);
    [Card, Card.Header].forEach(snap as (component: unknown) => void);
    snapAll(Price, Badge);`,
};

const OTHERS = {
  'forms/helper.ts': `
    import { snap } from 'snappify';
    export function snapAll(...components: Parameters<typeof snap>[0][]) {
      for (const component of components) snap(component);
    }`,
  'node_modules/kit/package.json': '{ "name": "kit", "main": "index.js", "types": "index.d.ts" }',
  'node_modules/kit/index.js': `
    const { createElement } = require('react');
    exports.Chip = ({ tone }) => createElement('em', null, tone);`,
  'node_modules/kit/index.d.ts': `
    export declare const Chip: (props: { tone: 'calm' | 'loud' }) => import('react').ReactElement;`,
  'forms/own.test.tsx': `
    import { Chip } from 'kit';
    import { fixture, snap } from 'snappify';
    import '../snappify.config';
    import { withBox } from '../src/Badge';
    import { Card } from '../src/Card';
    import { describe, expect, test } from './globals';

    const Local = ({ on }: { on: boolean }) => <u>{String(on)}</u>;
    snap(Local);
    snap(Chip);
    snap(withBox(Card.Header));
    describe.each([['each', Local]])('%s', (_title, Component) => snap(Component));
    describe('inner', () => {
      const Inner = ({ text }: { text: string }) => <s>{text}</s>;
      snap(Inner);
    });
    test.each([Card])('fixture', (Component) => {
      expect(fixture(Component, { 'owner.name': 'Given' }).owner).toMatchObject({
        name: 'Given',
        email: 'first@example.test',
      });
    });`,
};

const mocked = (mock: string, api: string) => `
  import { snap } from 'snappify';
  ${mock}
  ${api}.useFakeTimers();
  snap(Price);`;
const CURRENCY = `() => ({ useSymbol: () => 'mock', Currency: { Provider: (props: any) => props.children } })`;
const JEST_MOCK = mocked(
  `import { Price } from '../src/Price'; jest.mock('../src/currency', ${CURRENCY});`,
  'jest',
);
const ESM_MOCK = mocked(
  `import { jest } from '@jest/globals';
  jest.unstable_mockModule('../src/currency', ${CURRENCY});
  const { Price } = await import('../src/Price');`,
  'jest',
);
const VITEST_MOCK = mocked(
  `import { vi } from 'vitest'; import { Price } from '../src/Price'; vi.mock('../src/currency', ${CURRENCY});`,
  'vi',
);

const jestConfig = (transformer: unknown, more = {}) =>
  `module.exports = ${JSON.stringify({
    testEnvironment: 'jsdom',
    moduleNameMapper: { '^@/(.*)': '<rootDir>/src/$1' },
    transform: { '\\.tsx?$': transformer },
    ...more,
  })};`;
const SWC = [
  '@swc/jest',
  {
    jsc: {
      parser: { syntax: 'typescript', tsx: true },
      transform: { react: { runtime: 'automatic' } },
      target: 'es2022',
    },
  },
];
const BABEL = [
  'babel-jest',
  {
    presets: [
      ['@babel/preset-env', { targets: { node: 'current' } }],
      ['@babel/preset-react', { runtime: 'automatic' }],
      '@babel/preset-typescript',
    ],
  },
];

const project = createProjectOn(OLDER_COMPILERS, { ...APP, ...FORMS, ...OTHERS });
let written: Record<string, string>;

beforeAll(async () => {
  expectQuietPass(await project.snappify(['src/**/*.tsx']));
  expectQuietPass(await project.jest(['tests/']));
  written = snapshotsOf(project, 'tests');
  project.remove('tests');
});

function runJest(config: string, mock = JEST_MOCK, env = {}, args = ['-i']) {
  project.write('jest.config.cjs', config);
  project.write('forms/globals.ts', "export { describe, expect, test } from '@jest/globals';");
  project.write('forms/mocked.test.tsx', mock);
  return run(project.root, process.execPath, [project.installed('jest/bin/jest.js'), ...args], env);
}

function runVitest(options: object) {
  project.write(
    'vitest.config.mjs',
    vitestConfig({ alias: { '@': project.at('src') }, ...options }),
  );
  project.write('forms/globals.ts', "export { describe, expect, test } from 'vitest';");
  project.write('forms/mocked.test.tsx', VITEST_MOCK);
  return project.vitest();
}

test('written tests hold the enum, the provider and the overrides', () => {
  const text = Object.values(written).join('');
  for (const part of ['class="large"', 'first@example.test', 'Save', '<b>'])
    expect(text).toContain(part);
});

describe('snap() gives the cases and snapshots of written tests', () => {
  test.each([
    [
      '@swc/jest, with parallel workers and nothing kept',
      () => {
        project.remove('.snappify');
        project.remove('node_modules/.cache');
        return runJest(jestConfig(SWC), JEST_MOCK, {}, ['--maxWorkers=3', '--no-cache']);
      },
    ],
    [
      'babel-jest without globals',
      () =>
        runJest(
          jestConfig(BABEL, { injectGlobals: false }),
          `import { jest } from '@jest/globals';${JEST_MOCK}`,
        ),
    ],
    ['ts-jest in transpile-only mode', () => runJest(jestConfig('ts-jest'))],
    [
      "Jest's ESM mode",
      () =>
        runJest(jestConfig(SWC, { extensionsToTreatAsEsm: ['.ts', '.tsx'] }), ESM_MOCK, {
          NODE_OPTIONS: '--experimental-vm-modules',
        }),
    ],
    ['Vitest with globals', () => runVitest({})],
    ['Vitest without globals', () => runVitest({ globals: false, pool: 'threads' })],
  ])('under %s', async (_name, start) => {
    if (project.exists('forms/__snapshots__')) project.remove('forms/__snapshots__');
    expectQuietPass(await start());
    for (const file of Object.keys(FORMS))
      expect(snapshotsOf(project, file), file).toEqual(written);
    const own = outputsOf(project, 'forms/own.test.tsx');
    expect(own).toMatchObject({
      'Local required props only': own['each Local required props only'],
      'inner Inner required props only': '<s>text</s>',
      'Chip required props only': '<em>calm</em>',
    });
    expect(Object.values(own)).toEqual(
      expect.arrayContaining([
        '<u>true</u>',
        '<u>false</u>',
        '<em>loud</em>',
        '<div><h1>title</h1></div>',
      ]),
    );
    expect(outputsOf(project, 'forms/mocked.test.tsx')['Price required props only']).toMatch(
      /^<b>mock/,
    );
    expect((await project.snappify(['src/**/*.tsx', '--check', '--json'])).stdout).not.toContain(
      '"casesChanged": true',
    );
  });
});

test('Vitest without a DOM or globals takes the test renderer, in both kinds of test', async () => {
  project.remove('forms/__snapshots__');
  expectQuietPass(
    await project.snappify(['src/**/*.tsx', '--runner=vitest', '--renderer=test-renderer']),
  );
  const include = ['tests/*', 'forms/imports.*'];
  expectQuietPass(await runVitest({ globals: false, environment: 'node', include }));
  const snapshots = snapshotsOf(project, 'forms/imports.test.tsx');
  expect(snapshots).toEqual(snapshotsOf(project, 'tests'));
  expect(Object.values(snapshots).join('')).toContain('className="large"');
});
