import type { CheckResult, ListedCase } from './page-api.ts';

/** In the order in which they need a person's attention. */
export const STATUSES = ['changed', 'failed', 'missing', 'approved', 'same'] as const;
export type Status = (typeof STATUSES)[number];

/** What the browser made of one case at one viewport and color scheme. */
export interface Capture extends ListedCase {
  source: string;
  variant: string;
  /** The baseline's path below the folder of its browser and platform. */
  name: string;
  error?: string;
  checks: CheckResult[];
  blocked: string[];
  notFound: string[];
  notes: string[];
}

/** A picture in the report's folder. */
export interface Image {
  file: string;
  width: number;
  height: number;
}

export interface Result extends Capture {
  status: Status;
  /** How it differs from its baseline. */
  change?: string;
  /** Without a baseline here: the other systems that have one. */
  approvedOn?: string[];
  images: { before?: Image; after?: Image; difference?: Image };
}

/** A source file that gave no pictures. */
export interface FileFailure {
  source: string;
  message: string;
}

export interface PictureResults {
  /** The browser and platform, such as `chromium-linux`. */
  system: string;
  results: Result[];
  failures: FileFailure[];
  /** Baselines whose case is gone. An update has removed them. */
  obsolete: string[];
  notices: string[];
}

export const needsApproval = ({ status }: Result): boolean =>
  status === 'changed' || status === 'missing';

/** Why a case failed. */
export const faultsOf = ({ error, checks }: Capture): string[] => [
  ...(error === undefined ? [] : [error]),
  ...checks.flatMap(({ title, failure }) => (failure === undefined ? [] : `${title}: ${failure}`)),
];

/** Such as `2 changed, 40 same`. */
export function tallyOf(results: Result[]): string {
  const counts = STATUSES.flatMap((status) => {
    const count = results.filter((result) => result.status === status).length;
    return count === 0 ? [] : `${count} ${status === 'missing' ? 'without a baseline' : status}`;
  });
  return counts.join(', ') || 'no pictures';
}

export function groupBy(results: Result[], keyOf: (result: Result) => string): Result[][] {
  const groups = new Map<string, Result[]>();
  for (const result of results) {
    const key = keyOf(result);
    if (!groups.get(key)?.push(result)) groups.set(key, [result]);
  }
  return [...groups.values()];
}
