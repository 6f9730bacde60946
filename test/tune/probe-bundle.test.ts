import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { checkout } from '../support/project.ts';

test('all that Jest loads of Snappify needs only packages whose main file Jest 27 can read', () => {
  const folder = path.join(checkout, 'dist/cjs');
  const required = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .flatMap((file) => [
      ...fs
        .readFileSync(path.join(folder, file), 'utf8')
        .matchAll(/\brequire\("(?!node:|react|\.)([^"]+)"\)/g),
    ])
    .map(([, name]) => name);
  expect(required).toContain('@sinonjs/fake-timers');
  const typeOf = (name) =>
    JSON.parse(fs.readFileSync(path.join(checkout, 'node_modules', name, 'package.json'), 'utf8'))
      .type;
  expect(required.filter((name) => typeOf(name) === 'module')).toEqual([]);
});
