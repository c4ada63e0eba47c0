import { currentLanguage, t } from './translate.js';

const CHINESE = '[\\p{Script=Han}“”「」（），。：；、？]';
const ENDS_CHINESE = new RegExp(`${CHINESE} ?$`, 'u');
const BEGINS_CHINESE = new RegExp(`^ ?${CHINESE}`, 'u');

/** A template has a space beside a value, for a Latin name or a number. Between two Chinese words it is dropped. */
export function joinText(pieces: readonly string[]): string {
  return pieces.reduce((text, next) => {
    if (next.startsWith('。')) return text.replace(/[；。.]$/, '') + next;
    return ENDS_CHINESE.test(text.slice(-2)) && BEGINS_CHINESE.test(next)
      ? text.trimEnd() + next.trimStart()
      : text + next;
  }, '');
}

export function listSeparator(): string {
  return currentLanguage() === 'en' ? ', ' : '、';
}

export function alternatives(items: readonly string[]): string {
  return joinText(items.flatMap((item, index) => (index > 0 ? [` ${t('or')} `, item] : [item])));
}

/** As `listText`: the first `most`, and how many more there are of `total`. */
export function shortList(items: readonly string[], most = Infinity, total = items.length): string {
  const shown = total > most + 1 ? items.slice(0, most) : items;
  const list = shown.join(listSeparator());
  return shown.length < total
    ? joinText([list, ` ${t('and {others} others', { others: total - shown.length })}`])
    : list;
}
