import type { Library } from './library.ts';

export const zustand: Library = {
  modules: /^zustand(\/(traditional|react))?$/,
  switches: { resetStores: /^(default|create\w*|useStore\w*)$/ },
};
