import { codeOf, messageOf, SnappifyError } from '../model/errors.ts';

const FULL = ['the disk is full', 'Free some space, then run again.'] as const;
const DENIED = [
  'permission is denied',
  'Check the permissions of the file and its folder, then run again.',
] as const;
const IN_THE_WAY = [
  'a file stands where one of its folders should be',
  'Move that file away, then run again.',
] as const;

const EXPLANATIONS: Record<string, readonly [cause: string, remedy: string]> = {
  ENOSPC: FULL,
  EDQUOT: FULL,
  EACCES: DENIED,
  EPERM: DENIED,
  EEXIST: IN_THE_WAY,
  ENOTDIR: IN_THE_WAY,
  EFBIG: ['it is larger than the system allows', 'Raise the file size limit, then run again.'],
  EROFS: ['the file system is read-only', 'Run Snappify in a copy that it can write to.'],
  EISDIR: ['it is a folder', 'Move that folder away, then run again.'],
  ELOOP: ['its symbolic links form a loop', 'Remove the link, then run again.'],
  ENAMETOOLONG: ['its name is too long', 'Shorten the name, then run again.'],
};

export const isAbsence = (error: unknown): boolean => ['ENOENT', 'ENOTDIR'].includes(codeOf(error));

/** Turns a file system error into one that gives the cause and the remedy. */
export function fileError(
  action: 'read' | 'written' | 'removed',
  file: string,
  error: unknown,
): SnappifyError {
  if (error instanceof SnappifyError) return error;
  const [cause, remedy] = EXPLANATIONS[codeOf(error)] ?? [
    messageOf(error),
    'Mend that, then run again.',
  ];
  return new SnappifyError(
    { file, cause: `It could not be ${action}: ${cause}.`, remedy },
    { cause: error },
  );
}

/** What `read` gives, or undefined if the file is absent. Any other failure is explained. */
export function unlessAbsent<Result>(file: string, read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (isAbsence(error)) return undefined;
    throw fileError('read', file, error);
  }
}
