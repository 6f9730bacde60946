// Written by Snappify from "src/session.tsx" (21959c8d60.6fe132b6fd). Edits are kept.
import type { ReactElement } from 'react';
import { SessionProvider } from '../../src/session';

export const withSession = (children: ReactElement) => (
  <SessionProvider>{children}</SessionProvider>
);
