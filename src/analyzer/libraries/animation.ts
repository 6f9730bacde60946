import { ALL, within, type Library } from './library.ts';

const PACKAGES = ['framer-motion', 'motion', 'react-spring', '@react-spring', 'react-motion'];

export const animation: Library = {
  modules: [...PACKAGES, 'react-countup', 'gsap'].map(within),
  switches: { finishAnimations: [ALL] },
};
