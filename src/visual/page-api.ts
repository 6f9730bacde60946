/** The element that cases are mounted in. */
export const ROOT_ID = 'snappify-root';
/** Pixels left around a case, for its shadows and outlines. */
export const ROOM = 16;

export interface ListedCase {
  component: string;
  title: string;
  jsx: string;
}

export interface CheckResult {
  title: string;
  failure?: string;
}

/** What the promise `window.snappifyPage` resolves to in the page. */
export interface PageApi {
  load(url: string): Promise<ListedCase[]>;
  /** Resolves to whether the case has an interaction. */
  mount(index: number): Promise<boolean>;
  /** Lets the case catch up with what has happened, and says whether that changed it. */
  settle(): Promise<boolean>;
  play(): Promise<void>;
  check(): Promise<CheckResult[]>;
  /** Unmounts, and says whether the page is as it was before the case. */
  clear(): Promise<boolean>;
}
