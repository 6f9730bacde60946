import type { Library } from './library.ts';

export const animation: Library = {
  modules:
    /^(framer-motion|motion|react-spring|@react-spring\/\w+|react-motion|react-countup|gsap)($|\/)/,
  switches: { finishAnimations: /./ },
};

export const charts: Library = {
  modules:
    /^(recharts|victory|@nivo\/\w+|@visx\/responsive|@mui\/x-charts|@mantine\/charts|@tremor\/react)($|\/)/,
  switches: { measure: /./, finishAnimations: /./, renumberCounters: /./ },
};

/** Virtual lists, and hooks that tell the size of an element. */
export const measuring: Library = {
  modules: /virtual|react-window|virtuoso|measure|resize|use-?hooks|react-use$|hooks$|data-grid/,
  switches: {
    measure:
      /Virtu|Sizer|Measure|Resize(Observer|Detector)|ElementSize|DataGrid|^(default|List|Grid)$/,
  },
};
