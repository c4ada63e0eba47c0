import { amountText, listText } from '../../base/number-text.js';
import { YES_NO } from '../../base/units-of-measure.js';
import { shortList } from '../../language/chinese-text.js';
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

/** Chinese puts no space between sentences. */
export function sentences(...all: (string | false | undefined)[]): string {
  return all.filter(Boolean).join(currentLanguage() === 'en' ? ' ' : '');
}
