/** How a step finds its element. `index` picks one of several matches. */
export type Locator = { index?: number } & (
  | { role: string; name?: string }
  | { label: string }
  | { placeholder: string }
  | { text: string }
  | { selector: string }
);

/** A file that a step hands to the page. */
export interface SampleFile {
  name: string;
  type: string;
  text: string;
}

/** One thing that a user does. */
export type UserStep =
  | { action: 'click' | 'dblClick' | 'hover' | 'unhover' | 'clear'; target: Locator }
  | { action: 'upload'; target: Locator; file?: SampleFile }
  | { action: 'drop'; target: Locator; file: SampleFile }
  | { action: 'type' | 'choose'; target: Locator; text: string }
  /** Into whatever has the focus. A long text would take a render for each key. */
  | { action: 'paste'; text: string }
  /** An event that no gesture stands for, such as an image's `error`, by its name in `fireEvent`. */
  | { action: 'fire'; target: Locator; event: string }
  /** Without a target, the key goes to whatever has the focus. */
  | { action: 'press'; target?: Locator; key: string }
  | { action: 'wait'; milliseconds: number }
  /** Ends the requests and async callbacks that earlier steps have started. */
  | { action: 'succeed' | 'fail' }
  /** Ends them as a server would, with this status. */
  | { action: 'respond'; status: number };

export const isVersion4Step = (step: UserStep): boolean =>
  ['drop', 'paste', 'respond'].includes(step.action) || 'file' in step;

/** The keys that a step can press, each with the `keyCode` that older code asks for. */
export const KEY_CODES: Record<string, number> = {
  Enter: 13,
  Escape: 27,
  ' ': 32,
  Tab: 9,
  Backspace: 8,
  Delete: 46,
  ArrowDown: 40,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowLeft: 37,
  Home: 36,
  End: 35,
  PageDown: 34,
  PageUp: 33,
};

export const MAX_INTERACTIONS = 5;

/** In milliseconds, for a test whose steps could outlast the runners' usual five seconds. */
export const SLOW_TEST_TIMEOUT = 60_000;

/** What `upload` hands to a file input, unless it names a file. */
export const UPLOADED_FILE: SampleFile = {
  name: 'picture.png',
  type: 'image/png',
  text: 'picture',
};
