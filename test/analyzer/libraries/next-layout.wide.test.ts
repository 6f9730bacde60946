import { expect, test } from 'vitest';
import { createProject } from '../../support/project.ts';

test("Next.js 16.5's router works beside the selected segment", async () => {
  const project = createProject(
    {
      'src/Tab.tsx': `import { useRouter, useSelectedLayoutSegment } from 'next/navigation';
        export function Tab() {
          const router = useRouter();
          return <button onClick={() => router.back()}>In {useSelectedLayoutSegment()}</button>;
        }`,
    },
    { dependencies: { next: '16.5.3', react: '19.2.0', 'react-dom': '19.2.0' } },
  );
  const { status, output } = await project.snappify(['src', '--run']);
  expect(status, output).toBe(0);
  expect(project.read('tests/__snapshots__/Tab.test.tsx.snap')).toContain('In segment');
}, 600_000);
