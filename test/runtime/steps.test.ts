import { expect, test } from 'vitest';
import { APP_LIBRARIES } from '../support/app-libraries.ts';
import { createProject } from '../support/project.ts';

test('an interaction leaves nothing in a library that changes the next one', async () => {
  const project = createProject(
    {
      'tests/tip.test.tsx': `import Tooltip from '@mui/material/Tooltip'; import { render } from 'snappify';
        const hover = () => render(<Tooltip title="Tip"><button>Help</button></Tooltip>, {
          interaction: async ({ advance, screen, userEvent }) => { await userEvent.hover(screen.getByRole('button')); await advance(200); },
        });
        test.each([1, 2, 3])('the tooltip opens after its delay, time %i', async () => {
          expect(await hover()).toMatch(/^\\nstep 2[^]*role="tooltip"/);
        });`,
    },
    { dependencies: APP_LIBRARIES },
  );
  const { status, output } = await project.jest();
  expect(output).toContain('3 passed');
  expect(status).toBe(0);
});
