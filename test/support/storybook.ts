import fs from 'node:fs';

const example = JSON.parse(
  fs.readFileSync(new URL('../../examples/storybook/package.json', import.meta.url), 'utf8'),
);

/** The example's packages, with Storybook at its version or another. */
export const storybook = (version = example.devDependencies.storybook) => ({
  dependencies: {
    ...example.dependencies,
    ...example.devDependencies,
    storybook: version,
    '@storybook/react': version,
    '@storybook/react-vite': version,
  },
});
