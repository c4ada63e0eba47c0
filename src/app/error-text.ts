import { InputError } from '../base/input-error.js';
import { Refusal } from '../base/refusal.js';

const CAUSES: Record<string, string> = {
  ENOSPC: 'The disk is full. Make room',
  EBUSY: 'Another program holds the file. Close it there',
  EACCES: 'Permission is denied. Check the permissions',
  EPERM: 'Permission is denied, or another program holds the file. Fix that',
  EROFS: 'The drive is read-only. Make it writable',
  ENOENT: 'The folder has gone. Connect its drive',
};

/** Any error, in words for the operator. */
export function messageOf(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  if (error instanceof InputError)
    return error.problems[0]?.place ? error.message : error.message.replace(/^./, (first) => first.toUpperCase());
  const { code, syscall, path, message } = error as NodeJS.ErrnoException;
  if (!code || !syscall) return `The station had an internal error: ${message}`;
  return `Not saved${path ? ` to ${path}` : ''}. ${CAUSES[code] ?? `The disk reports ${code}. Fix that`}, then try again.`;
}
