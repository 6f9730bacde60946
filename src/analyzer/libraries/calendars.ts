import type { Library } from './library.ts';

export const calendars: Library = {
  modules: [/calendar|day-?picker|date-?picker/, '@mantine/dates', 'react-aria-components', 'antd'],
  huge: [/Calendar$/, /^(Day|StaticDate|DateRange)Picker$/, 'default'],
};
