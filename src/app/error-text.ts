import { describeProblem, InputError } from '../base/input-error.js';
import { Refusal } from '../base/refusal.js';
import { reasonText } from '../language/reason-text.js';
import { currentLanguage, t } from '../language/translate.js';

/** Any error, in words for the operator. */
export function messageOf(error: unknown): string {
  if (error instanceof Refusal) return error.reason ? reasonText(error.reason) : error.message;
  if (error instanceof InputError) return problemsText(error);
  const { code, syscall, path, message } = error as NodeJS.ErrnoException;
  if (!code || !syscall) return t('panelcheck had an internal error: {message}', { message });
  const advice = diskAdvice(code);
  return path ? t('Not saved to {path}. {advice}', { path, advice }) : t('Not saved. {advice}', { advice });
}

function problemsText({ problems }: InputError): string {
  const text = problems.map((one) => describeProblem({ ...one, message: reasonText(one) })).join('\n');
  // A translation may begin with a name, such as lum5_avg, which keeps its case.
  const isSentence = !problems[0]?.place && currentLanguage() === 'en';
  return isSentence ? text.replace(/^./, (first) => first.toUpperCase()) : text;
}

function diskAdvice(code: string): string {
  switch (code) {
    case 'ENOSPC':
      return t('The disk is full. Make room, then try again.');
    case 'EBUSY':
      return t('Another program holds the file. Close it there, then try again.');
    case 'EACCES':
      return t('Permission is denied. Check the permissions, then try again.');
    case 'EPERM':
      return t('Permission is denied, or another program holds the file. Fix that, then try again.');
    case 'EROFS':
      return t('The drive is read-only. Make it writable, then try again.');
    case 'ENOENT':
      return t('The folder has gone. Connect its drive, then try again.');
    default:
      return t('The disk reports {code}. Fix that, then try again.', { code });
  }
}
