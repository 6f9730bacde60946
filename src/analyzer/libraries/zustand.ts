import type { Library } from './library.ts';

export const zustand: Library = {
  modules: ['zustand', 'zustand/traditional', 'zustand/react'],
  switches: { resetStores: ['default', /^create/, /^useStore/] },
};
