import type { Preview } from '@storybook/react-vite';

export default {
  decorators: [
    (Story) => (
      <div style={{ fontFamily: 'sans-serif' }}>
        <Story />
      </div>
    ),
  ],
} satisfies Preview;
