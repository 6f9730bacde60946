import { importOf } from '../../model/value.ts';
import { COMPONENTS, HOOKS, type Library } from './library.ts';

const PACKAGES = [
  'core',
  'dates',
  'charts',
  'notifications',
  'modals',
  'spotlight',
  'dropzone',
  'carousel',
  'tiptap',
];

export const mantine: Library = {
  modules: PACKAGES.map((name) => `@mantine/${name}`),
  provider: {
    id: 'mantine',
    uses: [COMPONENTS, HOOKS],
    except: ['MantineProvider'],
    providers: [/MantineProvider$/],
    drawsMarkup: true,
    wrappers: ({ given }) => [
      { type: importOf('@mantine/core', 'MantineProvider'), props: given() },
    ],
  },
};
