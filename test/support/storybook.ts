export const storybook = (version = '10.6.10') => ({
  dependencies: {
    storybook: version,
    '@storybook/react': version,
    '@storybook/react-vite': version,
    '@testing-library/dom': '10.4.2',
    '@testing-library/user-event': '14.6.15',
    '@types/react': '19.3.4',
    react: '19.3.1',
    'react-dom': '19.3.1',
    vite: '8.4.4',
  },
});
