import { callOf, importOf } from '../../model/value.ts';
import { isDeclared } from '../syntax/package-source.ts';
import { ALL, within, type Library } from './library.ts';
import { themed } from './project-theme.ts';

const MUI_STYLES = '@mui/material/styles';

export const mui: Library = {
  modules: [
    within('@mui/material'),
    within('@mui/system'),
    within('@mui/lab'),
    within('@mui/styles'),
  ],
  provider: {
    id: 'mui',
    uses: [ALL],
    except: ['ThemeProvider'],
    providers: ['ThemeProvider', 'CssVarsProvider'],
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
  modules: [/^@mui\/x-date-pickers(-pro)?($|\/(?!Adapter))/],
  provider: {
    id: 'mui-pickers',
    uses: [ALL],
    except: ['LocalizationProvider'],
    providers: ['LocalizationProvider'],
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
