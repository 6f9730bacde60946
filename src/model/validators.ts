/** A PropTypes validator as react-docgen describes it, with no import followed. */
export interface Validator {
  name: string;
  /** The source text of a custom one. */
  raw?: string;
  value?: unknown;
}

export interface Validated {
  /** What the component is called: by its own name, or in the comment above it. */
  names: string[];
  props: { name: string; isRequired: boolean; validator: Validator }[];
}
