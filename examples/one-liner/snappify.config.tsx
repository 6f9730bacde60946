import { defineConfig } from 'snappify';
import { Locale } from './src/locale';

export default defineConfig({
  fixtures: { Customer: { name: 'Sample customer', tier: 'gold' } },
  props: { currency: 'GBP' },
  wrapper: ({ children }) => <Locale value="en-GB">{children}</Locale>,
});
