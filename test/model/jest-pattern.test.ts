import { expect, test } from 'vitest';
import { transformingOnly } from '../../src/model/jest-pattern.ts';

test.each([
  ['/app/node_modules/jose/index.js', false],
  ['/app/node_modules/@acme/login/node_modules/jose/index.js', false],
  ['/app/node_modules/.pnpm/jose@6.0.0/node_modules/jose/index.js', false],
  ['/app/node_modules/jose/node_modules/other/index.js', true],
  ['/app/node_modules/joseph/index.js', true],
])('%s is left untransformed: %s', (file, isIgnored) => {
  expect(new RegExp(transformingOnly(['jose'])).test(file)).toBe(isIgnored);
});
