// Libraries that publish their source, each with the packages that this source imports.
const TOOLS = {
  '@swc/core': '1.16.30',
  '@swc/jest': '0.2.39',
  '@types/jest': '30.0.0',
  '@types/node': '20.19.43',
  jest: '30.5.2',
  'jest-environment-jsdom': '30.5.2',
};

export const RECIPES = {
  blueprint: {
    source: '@blueprintjs/core/src',
    glob: 'src/components/**/*.tsx',
    // The peer throws on these four, so neither tool is given them.
    ignore: ['**/{popover,slider,multiSlider,rangeSlider}.tsx'],
    unlisted: ['src/vitest-env.d.ts', 'src/design-tokens', 'src/**/*TestUtils.ts'],
    edited: 'src/components/callout/callout.tsx',
    dependencies: {
      ...TOOLS,
      '@blueprintjs/colors': '5.1.16',
      '@blueprintjs/core': '6.20.0',
      '@blueprintjs/icons': '6.14.1',
      '@floating-ui/react': '0.27.20',
      '@popperjs/core': '2.11.8',
      '@types/react': '18.3.33',
      '@types/react-dom': '18.3.7',
      '@types/react-transition-group': '4.4.12',
      classnames: '2.5.1',
      react: '18.3.1',
      'react-dom': '18.3.1',
      'react-popper': '2.3.0',
      'react-transition-group': '4.4.5',
      tslib: '2.6.3',
    },
  },
  aksel: {
    source: '@navikt/ds-react/src',
    glob: 'src/**/*.tsx',
    ignore: ['src/utils/**', 'src/data/**', 'src/**/use*.tsx'],
    unlisted: ['src/**/*.meta.ts', 'src/**/*.test-d.ts', 'src/**/*.bench.tsx'],
    edited: 'src/tag/Tag.tsx',
    dependencies: {
      ...TOOLS,
      '@floating-ui/react': '0.27.19',
      '@floating-ui/react-dom': '2.1.9',
      '@navikt/aksel-icons': '8.16.2',
      '@navikt/ds-react': '8.15.0',
      '@navikt/ds-tokens': '8.15.0',
      '@types/react': '19.3.0',
      '@types/react-dom': '19.3.0',
      'date-fns': '4.4.0',
      react: '19.3.1',
      'react-day-picker': '9.14.0',
      'react-dom': '19.3.1',
    },
  },
};

export const PEER = { 'react-docgen-typescript': '2.4.0', typescript: '6.0.3' };

export const GENERATED = {
  ...TOOLS,
  '@types/react': '19.3.0',
  react: '19.3.1',
  'react-dom': '19.3.1',
};
