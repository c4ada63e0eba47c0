import { withoutBinaryNoise } from '../../../base/interval.js';
import { isKnownUnit } from '../../../base/units-of-measure.js';
import type { GridCell } from '../grid.js';

const BUILT_IN_PERCENT = [9, 10];
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
] as const;
const UNIX_EPOCH_IN_DAYS = 25_569;
const SECONDS_PER_DAY = 86_400;

export function builtInFormat(id: number): string {
  if (BUILT_IN_PERCENT.includes(id)) return '0%';
  return BUILT_IN_DATES.some(([first, last]) => id >= first && id <= last) ? 'yyyy-mm-dd' : 'General';
}

/**
 * A number as its format shows it. The format matters: 0.05 shown as 5 % is not 0.05 %, 17 shown as 0017 is a serial,
 * and a reading that Excel has turned into a date is no reading.
 */
export function formattedNumber(stored: string, format: string): GridCell {
  const number = Number(stored);
  if (!Number.isFinite(number)) return stored;
  const [section = ''] = format.split(';');
  const code = section.replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|[_*].|General/gi, '');
  if (/[ymdhs]/i.test(code)) return dateText(number);
  if (code.includes('%')) {
    const percent = withoutBinaryNoise(number * 100);
    return { text: `${percent}%`, number: percent, unit: '%' };
  }
  const literal = [...section.matchAll(/"([^"]*)"|\\(.)/g)].map((match) => match[1] ?? match[2]).join('');
  const digits = /^0+$/.test(code) && Number.isInteger(number) && number >= 0 ? code.length : 0;
  return { text: String(number).padStart(digits, '0'), number, unit: isKnownUnit(literal) ? literal.trim() : '' };
}

function dateText(days: number): string {
  const date = new Date(Math.round((days - UNIX_EPOCH_IN_DAYS) * SECONDS_PER_DAY) * 1000);
  return Number.isNaN(date.getTime())
    ? '####'
    : date.toISOString().slice(0, 16).replace('T', ' ').replace(' 00:00', '');
}
