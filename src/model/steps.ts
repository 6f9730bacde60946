/** How a step finds its element. `index` picks one of several matches. */
export type Locator = { index?: number } & (
  | { role: string; name?: string }
  | { label: string }
  | { placeholder: string }
  | { text: string }
  | { selector: string }
);

/** One thing that a user does. */
export type UserStep =
  | { action: 'click' | 'dblClick' | 'hover' | 'unhover' | 'upload'; target: Locator }
  | { action: 'fill' | 'choose'; target: Locator; text: string }
  /** An event that no gesture stands for, such as an image's `error`, by its name in `fireEvent`. */
  | { action: 'fire'; target: Locator; event: string }
  /** Without a target, the key goes to whatever has the focus. */
  | { action: 'press'; target?: Locator; key: string }
  | { action: 'wait'; milliseconds: number }
  /** Ends the requests and async callbacks that earlier steps have started. */
  | { action: 'succeed' | 'fail' };
