import type { CheckResult, ListedCase } from './page-api.ts';

/** In the order in which they need a person's attention. */
export const STATUSES = ['changed', 'failed', 'missing', 'approved', 'same'] as const;
export type Status = (typeof STATUSES)[number];

/** A rule of axe-core that some elements break. */
export interface Violation {
  rule: string;
  help: string;
  elements: string[];
  /** More elements break it than did at approval. */
  isNew?: boolean;
}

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
  /** Set under `--a11y`. */
  violations?: Violation[];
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
  /** The file that most likely changed it. */
  cause?: string;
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
