import type { Library } from './library.ts';
import { themed } from './project-theme.ts';

export const emotion: Library = {
  modules: ['@emotion/react', '@emotion/styled'],
  provider: {
    id: 'emotion',
    uses: ['default', 'css', 'useTheme', 'withTheme'],
    providers: ['ThemeProvider'],
    onlyForTheme: true,
    wrappers: (request) => themed('@emotion/react', /@emotion/, request),
  },
};
