import { expect } from 'vitest';
import { COMPILER_OPTIONS } from '../support/project.ts';

export const manifest = (more = {}) =>
  JSON.stringify({ type: 'module', devDependencies: { vitest: '*', typescript: '*' }, ...more });
export const VITEST = {
  'package.json': manifest(),
  'jest.config.cjs': null,
  'tsconfig.json': JSON.stringify({
    compilerOptions: { ...COMPILER_OPTIONS, types: [] },
    include: ['src'],
  }),
  'src/Badge.tsx': `export const Badge = ({ isOn }: { isOn?: boolean }) => <b className="old">{isOn ? 'on' : 'off'}</b>;`,
};

export async function init(project, ...flags) {
  const { status, stdout, output } = await project.snappify(['init', '--yes', '--json', ...flags]);
  expect(status, output).toBe(0);
  return JSON.parse(stdout);
}
