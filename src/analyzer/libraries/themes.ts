import { callOf, importOf } from '../../model/value.ts';
import { findPackage, isDeclared } from '../syntax/package-source.ts';
import { projectTheme } from './project-theme.ts';
import type { Library, Request, Wrapper } from './library.ts';

/** One that the project exports, or else the one that its root writes out. */
function themed(from: string, modules: RegExp, { scope, given }: Request): Wrapper[] {
  const exported = projectTheme(scope, modules);
  const theme = exported ?? given().theme;
  if (theme === undefined) return [];
  return [
    {
      type: importOf(from, 'ThemeProvider'),
      props: { theme },
      ...(!exported && { isOptional: true }),
    },
  ];
}

export const styledComponents: Library = {
  modules: /^styled-components(\/native)?$/,
  provider: {
    id: 'styled-components',
    uses: /^(default|styled|css|createGlobalStyle|useTheme|withTheme|ThemeContext)$/,
    providers: /^ThemeProvider$/,
    onlyForTheme: true,
    wrappers: (request) => themed(request.from, /styled-components/, request),
  },
};

export const emotion: Library = {
  modules: /^@emotion\/(react|styled)$/,
  provider: {
    id: 'emotion',
    uses: /^(default|css|useTheme|withTheme)$/,
    providers: /^ThemeProvider$/,
    onlyForTheme: true,
    wrappers: (request) => themed('@emotion/react', /@emotion/, request),
  },
};

const MUI_STYLES = '@mui/material/styles';

export const mui: Library = {
  modules: /^@mui\/(material|system|lab|styles)($|\/)/,
  provider: {
    id: 'mui',
    uses: /^(?!ThemeProvider$)/,
    providers: /^(Theme|CssVars)Provider$/,
    wrappers(request) {
      const own = themed(MUI_STYLES, /@mui/, request);
      // Unlike the rest of MUI, these have no default theme to fall back on.
      const needsOne = request.uses.some(({ node }) =>
        /^(useMediaQuery|makeStyles)$/.test(node.getText()),
      );
      const theme = own[0]?.props.theme ?? callOf(importOf(MUI_STYLES, 'createTheme'));
      return needsOne ? [{ type: importOf(MUI_STYLES, 'ThemeProvider'), props: { theme } }] : own;
    },
  },
};

const DATE_ADAPTERS = {
  dayjs: 'AdapterDayjs',
  'date-fns': 'AdapterDateFns',
  luxon: 'AdapterLuxon',
  moment: 'AdapterMoment',
};

export const muiPickers: Library = {
  modules: /^@mui\/x-date-pickers(-pro)?($|\/(?!Adapter))/,
  provider: {
    id: 'mui-pickers',
    uses: /^(?!LocalizationProvider$)/,
    providers: /^LocalizationProvider$/,
    wrappers({ scope, given }) {
      const from = '@mui/x-date-pickers';
      const [, name] =
        Object.entries(DATE_ADAPTERS).find(([library]) => isDeclared(scope, library)) ?? [];
      const dateAdapter = given().dateAdapter ?? (name && importOf(`${from}/${name}`, name));
      if (!dateAdapter) return [];
      return [
        {
          type: importOf(`${from}/LocalizationProvider`, 'LocalizationProvider'),
          props: { dateAdapter },
        },
      ];
    },
  },
};

export const chakra: Library = {
  modules: /^@chakra-ui\/react$/,
  provider: {
    id: 'chakra',
    uses: /^(?!ChakraProvider$)([A-Z]|use[A-Z]|chakra$)/,
    providers: /^Chakra(Base)?Provider$/,
    drawsMarkup: true,
    wrappers({ scope, from, given }) {
      const takesSystem = Number.parseInt(findPackage(scope, from)?.version ?? '3') >= 3;
      const props = { ...(takesSystem && { value: importOf(from, 'defaultSystem') }), ...given() };
      return [
        {
          type: importOf(from, 'ChakraProvider'),
          props,
          ...(!takesSystem && { isOptional: true }),
        },
      ];
    },
  },
};

export const mantine: Library = {
  modules:
    /^@mantine\/(core|dates|charts|notifications|modals|spotlight|dropzone|carousel|tiptap)$/,
  provider: {
    id: 'mantine',
    uses: /^(?!MantineProvider$)([A-Z]|use[A-Z])/,
    providers: /MantineProvider$/,
    drawsMarkup: true,
    wrappers: ({ given }) => [
      { type: importOf('@mantine/core', 'MantineProvider'), props: given() },
    ],
  },
};
