import { expect } from 'vitest';
import { createProject } from '../support/project.ts';
import { vitestConfig } from '../support/suites.ts';

export const RUNNERS = ['jest', 'vitest'];
export const SNAP = 'tests/__snapshots__/Button.test.tsx.snap';
export const BUTTON = `export const Button = ({ label }: { label: string }) => <button className="old">{label}</button>;`;
export const ICON_BUTTON = `export const IconButton = () => <button className="old" />;`;

/** Two components, the test of one of which Vitest would take for a filter that fits both. */
export function projectUnder(runner, files = {}, options = {}) {
  const project = createProject(
    {
      'src/Button.tsx': BUTTON,
      'src/IconButton.tsx': ICON_BUTTON,
      ...(runner === 'vitest' && {
        'package.json': '{ "type": "module", "devDependencies": { "vitest": "*" } }',
        'jest.config.cjs': null,
        'vitest.config.js': vitestConfig(),
      }),
      ...files,
    },
    options,
  );
  const configure = ({ jest = {}, vitest = {} }) =>
    runner === 'vitest'
      ? project.write('vitest.config.js', vitestConfig(vitest))
      : project.write(
          'jest.config.cjs',
          project.read('jest.config.cjs').replace('{', `{ ...${JSON.stringify(jest)},`),
        );
  return { ...project, configure };
}

export async function storedProject(runner, files = {}) {
  const project = projectUnder(runner, files);
  const { status, output } = await project.snappify(['src', '--run']);
  expect(status, output).toBe(0);
  return project;
}
