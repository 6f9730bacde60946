import { groupBy } from './support/group-by.ts';
import { indent } from './support/text.ts';

/** A likely bug in the project's code. With `--json` this is printed, so its fields are public. */
export interface Finding {
  source: string;
  component: string;
  /** Where the fault lies, as `path:line`. That may be in another file than the component. */
  at: string;
  /** How to see it: JSX, and any steps. */
  example: string;
  cause: string;
}

export const describeFinding = ({ at, component, example, cause }: Finding): string =>
  `${at}  ${component}\n${indent(`${example}\n${cause}`)}`;

/** Many components may draw the one that has the fault. The finding of that one is preferred. */
export function distinctFindings(findings: Finding[]): Finding[] {
  return groupBy(findings, ({ at }) => at).map(
    (same) => same.find(({ at, source }) => at.startsWith(`${source}:`)) ?? same[0]!,
  );
}
