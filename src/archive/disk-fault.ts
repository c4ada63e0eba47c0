import { InputError } from '../base/input-error.js';
import type { Reason } from '../base/reason.js';

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'a file would be too large',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the drive is read-only',
  ENOTDIR: 'part of that path is a file',
  EEXIST: 'that is a file',
  EISDIR: 'that is a folder',
  ENOENT: 'it is missing',
};

/** Why the system refused, in words. Undefined for an error that did not come from the system. */
export function causeOf(error: unknown): string | undefined {
  const { code, syscall } = error as NodeJS.ErrnoException;
  return code && syscall ? (CAUSES[code] ?? code) : undefined;
}

/** The system's refusal as an error for the user to fix. Any other error is returned as it is. */
export function diskFault(error: unknown, file: string, reason: (cause: string) => string | Reason): unknown {
  const cause = causeOf(error);
  if (!cause) return error;
  const why = reason(cause);
  return new InputError({ place: { file }, ...(typeof why === 'string' ? { message: why } : why) });
}
