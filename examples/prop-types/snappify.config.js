import { defineConfig } from 'snappify';

export default defineConfig({
  include: ['src/**/*.jsx'],
  fixtures: { hexColor: '#336699' },
});
