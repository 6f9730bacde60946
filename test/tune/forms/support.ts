import { snapshotsOf } from '../../runtime/snap/app.ts';

/** The titles and snapshots of a component's interactions, as one text. */
export const interactionsIn = (project, name) =>
  Object.entries(snapshotsOf(project, `tests/${name}.test.tsx`))
    .filter(([title]) => title.includes(' interactions '))
    .map((entry) => entry.join('\n'))
    .join('\n');
