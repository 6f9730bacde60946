import { expect, test } from 'vitest';
import { createProjectOn } from '../support/toolchains.ts';
import { vitestConfig } from '../support/suites.ts';

const dependenciesOf = (version) => ({
  storybook: version,
  '@storybook/react': version,
  '@storybook/react-vite': version,
  '@storybook/test': version,
  vite: '5.4.21',
  react: '18.3.1',
  'react-dom': '18.3.1',
  '@types/react': '18.3.12',
});

test.for(['8.0.10'])(
  'written stories type-check, and give snapshots and pictures, on Storybook %s',
  async (version) => {
    const dependencies = dependenciesOf(version);
    const project = createProjectOn(dependencies, {
      'package.json': JSON.stringify({
        type: 'module',
        devDependencies: { ...dependencies, vitest: '*' },
      }),
      'jest.config.cjs': null,
      'vitest.config.js': vitestConfig(),
      'src/Save.tsx': `import { useState } from 'react';
        export function Save({ label, onSave }: { label: string; onSave: (label: string) => void }) {
          const [isSaved, setSaved] = useState(false);
          return <button onClick={() => { setSaved(true); onSave(label); }}>{isSaved ? 'saved' : label}</button>;
        }`,
      'src/Save.fixture.tsx': `import type { NamedCase } from 'snappify';
        const clicked = { play: ({ screen, userEvent }) => userEvent.click(screen.getByRole('button')), checks: { checkSelector: 'button' } } satisfies NamedCase;
        export const cases = { clicked };`,
    });
    await project.snappify(['stories', 'src/Save.tsx']);
    expect((await project.tsc()).output).toBe('');
    const tests = await project.snappify(['src/*.stories.tsx', '--run']);
    expect(tests.status, tests.output).toBe(0);
    expect(project.read('tests/__snapshots__/Save.stories.test.tsx.snap')).toContain('saved');
    const pictures = await project.snappify(['visual', 'src/*.stories.tsx', '--update']);
    expect(pictures.status, pictures.output).toBe(0);
  },
);
