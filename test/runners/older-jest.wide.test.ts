import { expect, test } from 'vitest';
import { createProjectOn } from '../support/toolchains.ts';
import { BUTTON, ICON_BUTTON } from './support.ts';

test('review works under Jest 27, with bail in its config', async () => {
  const project = createProjectOn(
    {
      jest: '27.5.1',
      'babel-jest': '27.5.1',
      '@babel/core': '7.29.21',
      '@babel/preset-env': '7.29.20',
      '@babel/preset-react': '7.29.17',
      '@babel/preset-typescript': '7.29.17',
    },
    {
      'src/Button.tsx': BUTTON,
      'src/IconButton.tsx': ICON_BUTTON,
      'jest.config.cjs': `module.exports = { bail: 1, testEnvironment: 'jsdom' };`,
      'babel.config.json': JSON.stringify({
        presets: [
          ['@babel/preset-env', { targets: { node: 'current' } }],
          ['@babel/preset-react', { runtime: 'automatic' }],
          '@babel/preset-typescript',
        ],
      }),
    },
  );
  const first = await project.snappify(['src', '--run']);
  expect(first.status, first.output).toBe(0);
  project.write('src/Button.tsx', BUTTON.replace('old', 'new'));
  project.write('src/IconButton.tsx', ICON_BUTTON.replace('old', 'new'));
  expect(await project.snappify(['src', '--check', '--run'])).toMatchObject({
    status: 1,
    output: expect.stringContaining('2 failed, 2 total'),
  });
  expect(await project.snappify(['review', '--accept=all'])).toMatchObject({ status: 0 });
  expect(await project.jest(['--ci'])).toMatchObject({ status: 0 });
});
