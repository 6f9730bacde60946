import { ALL, within, type Library } from './library.ts';

const PACKAGES = ['recharts', 'victory', '@nivo', '@visx/responsive', '@mui/x-charts'];

export const charts: Library = {
  modules: [...PACKAGES, '@mantine/charts', '@tremor/react'].map(within),
  switches: { measure: [ALL], finishAnimations: [ALL], renumberCounters: [ALL] },
};
