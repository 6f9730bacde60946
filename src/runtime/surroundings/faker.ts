import { useState, type ReactNode } from 'react';

export interface FakerWithProps {
  library: { seed(seed: number): unknown };
  children?: ReactNode;
}

/** Faker has a random generator of its own, which would go on from one case to the next. */
export function FakerWith({ library, children }: FakerWithProps): ReactNode {
  useState(() => library.seed(1));
  return children;
}
