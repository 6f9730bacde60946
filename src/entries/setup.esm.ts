import './use-vitest.ts';
import './setup.ts';
