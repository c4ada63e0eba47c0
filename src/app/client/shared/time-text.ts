import { currentLanguage } from '../../../language/translate.js';

/** A stored time, in the app's language and the computer's time zone. */
export function timeText(iso: string): string {
  const style = { dateStyle: 'medium', timeStyle: 'short', hourCycle: 'h23' } as const;
  return new Intl.DateTimeFormat(currentLanguage(), style).format(new Date(iso));
}
