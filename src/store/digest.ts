import { createHash } from 'node:crypto';

/** Users' files and file names hold these, so the hash can never change. */
export const digest = (content: string | Uint8Array, length = 32): string =>
  createHash('sha256').update(content).digest('hex').slice(0, length);
