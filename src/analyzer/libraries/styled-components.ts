import type { Library } from './library.ts';
import { themed } from './project-theme.ts';

export const styledComponents: Library = {
  modules: ['styled-components', 'styled-components/native'],
  provider: {
    id: 'styled-components',
    uses: [
      'default',
      'styled',
      'css',
      'createGlobalStyle',
      'useTheme',
      'withTheme',
      'ThemeContext',
    ],
    providers: ['ThemeProvider'],
    onlyForTheme: true,
    wrappers: (request) => themed(request.from, /styled-components/, request),
  },
};
