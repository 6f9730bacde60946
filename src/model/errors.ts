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

export const messageOf = (error: unknown): string =>
  typeof error === 'object' && error !== null && 'message' in error
    ? String(error.message)
    : String(error);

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
