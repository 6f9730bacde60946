import { ALL, within, type Library } from './library.ts';

const PACKAGES = ['recharts', 'victory', '@nivo', '@visx/responsive', '@mui/x-charts'];

const WRAPPERS = ['@mantine/charts', '@tremor/react', 'react-apexcharts'];

export const charts: Library = {
  modules: [...PACKAGES, ...WRAPPERS].map(within),
  switches: { measure: [ALL], finishAnimations: [ALL], renumberCounters: [ALL] },
};
