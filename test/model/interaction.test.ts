import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { createFolder } from '../support/folder.ts';
import { checkout, run } from '../support/project.ts';

async function typeCheck(source, packages: string[] = []) {
  const folder = createFolder({
    'user.ts': `import type { Checks, CustomCheck, Play } from './interaction';\n${source}`,
    'interaction.d.ts': fs.readFileSync(path.join(checkout, 'dist/cjs/model/interaction.d.ts')),
    'steps.d.ts': fs.readFileSync(path.join(checkout, 'dist/cjs/model/steps.d.ts')),
    'tsconfig.json': {
      compilerOptions: { strict: true, noEmit: true, types: [], skipLibCheck: packages.length > 0 },
    },
    'node_modules/.keep': '',
  });
  for (const name of packages)
    fs.symlinkSync(path.join(checkout, 'node_modules', name), folder.at(`node_modules/${name}`));
  const tsc = path.join(checkout, 'node_modules/typescript/bin/tsc');
  return (await run(folder.root, process.execPath, [tsc])).output;
}

const USE = `
  export const play: Play<{ label: string }> = ({ screen, userEvent, props }) =>
    userEvent.click(screen.getByText(props.label));
  export const checkRows: CustomCheck = ({ find }, count: number) => find('tr').length === count;
  export const checks: Checks = { checkSvg: true, checkRows: 2 };`;

test('the types hold without Testing Library', async () => {
  expect(await typeCheck(USE)).toBe('');
});

test('with Testing Library, they catch a wrong query and a wrong check', async () => {
  const wrong = `
    // @ts-expect-error
    export const typo: Play = ({ screen }) => screen.getByTxet('');
    // @ts-expect-error
    export const axes: Checks = { checkAxes: true };`;
  expect(await typeCheck(USE + wrong, ['@testing-library'])).toBe('');
});
