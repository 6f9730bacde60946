import { declaredRange, isInstalled, majorOf } from '../project/installed.ts';

/** Storybook asks for imports from the framework's package; the renderer's is the last resort. */
const FRAMEWORKS = [
  'nextjs-vite',
  'nextjs',
  'react-vite',
  'react-webpack5',
  'react-native-web-vite',
  'react-native',
  'react',
].map((name) => `@storybook/${name}`);

export interface StorybookPackages {
  framework: string;
  testing: string;
  isMissing: boolean;
}

export function storybookPackages(root: string): StorybookPackages {
  const found =
    FRAMEWORKS.find((name) => declaredRange(root, name)) ??
    FRAMEWORKS.find((name) => isInstalled(root, name));
  const isBefore9 = (majorOf(root, 'storybook') ?? 9) < 9;
  return {
    // Until then, only the renderer's package exports the types.
    framework: isBefore9 ? '@storybook/react' : (found ?? '@storybook/react-vite'),
    testing: isBefore9 ? '@storybook/test' : 'storybook/test',
    isMissing: found === undefined,
  };
}
