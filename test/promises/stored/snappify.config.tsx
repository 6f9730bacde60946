import { defineConfig, factory } from 'snappify';

export default defineConfig({
  include: ['src/**/*.{tsx,jsx}'],
  fixtures: { Email: factory(() => 'owner@example.com') },
  components: {
    Counter: {
      cases: {
        clicked: {
          play: ({ screen, userEvent }) => userEvent.click(screen.getByRole('button')),
          checks: { checkInnerText: { selector: 'output', expected: 1 } },
        },
      },
    },
  },
});
