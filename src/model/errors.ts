import { indent } from './support/text.ts';

export interface Problem {
  file?: string;
  line?: number;
  column?: number;
  cause: string;
  remedy: string;
}

/** A fault in the user's files or machine, with a message that is complete without a stack. */
export class SnappifyError extends Error {
  override name = 'SnappifyError';
  readonly problem: Problem;

  constructor(problem: Problem, options?: ErrorOptions) {
    const { file, line, column, cause, remedy } = problem;
    const place = file && [file, line, column].filter((part) => part !== undefined).join(':');
    super(`${place ? `${place}  ` : ''}${cause}\n${indent(remedy)}`, options);
    this.problem = problem;
  }
}

/** Wrong flags or config: the CLI exits with 2. */
export class UsageError extends SnappifyError {
  override name = 'UsageError';
}

const MAX_MEMBERS = 8;

/** Code may throw any value, such as a response, and "[object Object]" tells nothing of it. */
function describeThrown(value: unknown, depth: number): string {
  if (typeof value === 'function') return '[function]';
  if (typeof value !== 'object' || value === null) return JSON.stringify(String(value));
  if (depth === 0) return '...';
  const names = new Set([
    ...['status', 'statusText'].filter((name) => name in value),
    ...Object.keys(value),
  ]);
  const members = [...names].slice(0, MAX_MEMBERS).map((name) => {
    const member: unknown = Reflect.get(value, name);
    const isBare = typeof member === 'number' || typeof member === 'boolean';
    return `${name}: ${isBare ? member : describeThrown(member, depth - 1)}`;
  });
  return members.length > 0 ? `{ ${members.join(', ')} }` : 'an empty object';
}

export function messageOf(error: unknown): string {
  if (typeof error !== 'object' || error === null) return String(error);
  const { message } = error as { message?: unknown };
  return typeof message === 'string' ? message : describeThrown(error, 3);
}

export const firstLineOf = (error: unknown): string => messageOf(error).split('\n')[0]!;

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

/** Any other error is a fault of Snappify's own. */
export function asSnappifyError(error: unknown, file?: string): SnappifyError {
  if (error instanceof SnappifyError) return error;
  const where = process.env.SNAPPIFY_DEBUG ? `\n${(error as Error).stack}` : '';
  const cause = `Snappify failed${file ? ' on this file' : ''}: ${firstLineOf(error)}${where}`;
  const remedy = `${file ? 'Leave the file out with --ignore. ' : ''}Please report this, with the output of a run with SNAPPIFY_DEBUG=1.`;
  return new SnappifyError({ file, cause, remedy }, { cause: error });
}
