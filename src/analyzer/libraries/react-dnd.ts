import { importOf } from '../../model/value.ts';
import { HOOKS, type Library } from './library.ts';

export const reactDnd: Library = {
  modules: ['react-dnd'],
  provider: {
    id: 'react-dnd',
    uses: [HOOKS, 'DragSource', 'DropTarget', 'DragLayer'],
    providers: ['DndProvider'],
    wrappers: ({ from, given }) => [
      {
        type: importOf(from, 'DndProvider'),
        props: { backend: given().backend ?? importOf('react-dnd-html5-backend', 'HTML5Backend') },
      },
    ],
  },
};
