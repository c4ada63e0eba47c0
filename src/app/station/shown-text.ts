import type { Notice } from '../../base/notice.js';
import { amountText, listText } from '../../base/number-text.js';
import { YES_NO } from '../../base/units-of-measure.js';
import { shortList } from '../../language/chinese-text.js';
import { reasonText } from '../../language/reason-text.js';
import { currentLanguage, t } from '../../language/translate.js';

/** `listText` in the app's language. */
export function shownList(items: readonly string[], most = Infinity): string {
  return currentLanguage() === 'en' ? listText(items, most) : shortList(items, most);
}

/** `amountText` in the app's language. */
export function shownAmount(value: number, unit: string): string {
  if (unit === YES_NO) return value === 1 ? t('yes') : t('no');
  return amountText(value, unit);
}

/** A limit as the report words it, such as "3 to 3.6 V" or "yes", in the app's language. */
export function shownLimit(english: string): string {
  if (english === 'yes' || english === 'no') return shownAmount(Number(english === 'yes'), YES_NO);
  return english.replace(/([\d.]+) to (-?[\d.]+)/g, (_, low: string, high: string) =>
    t('{low} to {high}', { low, high }),
  );
}

/** These name no file, row or unit that an operator could look for. */
const UNSHOWN_PLACES = ['', 'serials', 'archive'];

/** A notice with its place, in the app's language. lot.yaml gives the reason for a void in English. */
export function shownNotice({ where, params, ...notice }: Notice): string {
  const voided = typeof params?.reason === 'string' && /^Voided: (.*)$/s.exec(params.reason)?.[1];
  const reason = voided && t('Voided: {reason}', { reason: voided });
  const text = reasonText({ ...notice, params: reason ? { ...params, reason } : params });
  return UNSHOWN_PLACES.includes(where) ? text : `${where}: ${text}`;
}

/** Chinese puts no space between sentences. */
export function sentences(...all: (string | false | undefined)[]): string {
  return all.filter(Boolean).join(currentLanguage() === 'en' ? ' ' : '');
}
