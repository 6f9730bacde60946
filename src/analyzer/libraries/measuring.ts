import type { Library } from './library.ts';

const VIRTUAL_LISTS = [/virtual/, /virtuoso/, /react-window/, /data-grid/];
const SIZE_HOOKS = [/measure/, /resize/, /use-?hooks/, /react-use$/, /hooks$/];
const SIZED = [/Virtu/, /Sizer/, /Measure/, /Resize(Observer|Detector)/, /ElementSize/, /DataGrid/];

export const measuring: Library = {
  modules: [...VIRTUAL_LISTS, ...SIZE_HOOKS],
  switches: { measure: [...SIZED, 'default', 'List', 'Grid'] },
};
