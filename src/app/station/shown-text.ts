import { amountText, listText } from '../../base/number-text.js';
import { YES_NO } from '../../base/units-of-measure.js';
import { currentLanguage, t } from '../../language/translate.js';

/** `listText` in the app's language. */
export function shownList(items: readonly string[], most = Infinity): string {
  if (currentLanguage() === 'en') return listText(items, most);
  if (items.length <= most + 1) return items.join('、');
  return t('{items} and {count} more', { items: items.slice(0, most).join('、'), count: items.length - most });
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
