import { withoutBinaryNoise } from '../../../base/interval.js';
import { coded } from '../../../base/reason.js';
import { isKnownUnit } from '../../../base/units-of-measure.js';
import { cleanCell, type GridCell } from '../grid.js';
import { dateText, DAYS_TO_1904 } from './dates.js';
import { parseFormatCode, sectionFor, textAffixes, type Section } from './format-code.js';

/** Gives a stored number or text as a format shows it. */
export type Formatter = (stored: number | string, code?: string) => GridCell;

type NumberFormat = (number: number) => GridCell;

// The formats that a workbook uses by number without defining them. Those above 22 include East Asian and Thai ones.
const BUILT_IN: Record<string, [first: number, last: number][]> = {
  '0%': [
    [9, 10],
    [67, 68],
  ],
  'hh:mm': [
    [18, 21],
    [32, 33],
    [45, 47],
  ],
  'yyyy-mm-dd': [
    [14, 22],
    [27, 36],
    [50, 58],
    [71, 81],
  ],
};

export function builtInFormat(id: number): string {
  const found = Object.entries(BUILT_IN).find(([, ranges]) => ranges.some(([from, to]) => id >= from && id <= to));
  return found?.[0] ?? 'General';
}

/**
 * Returns a function that gives a number as its format shows it, without rounding it. The format matters: 0.05 shown as
 * 5 % is not 0.05 %, 17 shown as QA0017 is a serial, and a reading that Excel has turned into a date is no reading.
 */
export function numberFormatter(countsFrom1904 = false): Formatter {
  const formats = new Map<string, NumberFormat>();
  const affixes = new Map<string, [string, string]>();
  return (stored, code = 'General') => {
    if (typeof stored === 'string') {
      if (!affixes.has(code)) affixes.set(code, textAffixes(code));
      const [before, after] = affixes.get(code)!;
      return stored === '' || before + after === '' ? stored : cleanCell(before + stored + after);
    }
    if (!Number.isFinite(stored)) return '#NUM!';
    if (!formats.has(code)) formats.set(code, compile(code, countsFrom1904));
    return formats.get(code)!(stored);
  };
}

function compile(code: string, countsFrom1904: boolean): NumberFormat {
  const sections = parseFormatCode(code);
  const main = sections.find(hasPlaceholder);
  const formatOf = (section: Section): NumberFormat => {
    const daysBefore = countsFrom1904 && section.calendar === 'date' ? DAYS_TO_1904 : 0;
    if (section.calendar) return (days) => dateText(days + daysBefore);
    const word = cleanCell(section.literals.join(''));
    // LibreOffice saves a boolean as a number in such a format.
    if (!main && (word === 'TRUE' || word === 'FALSE')) return () => word;
    // A format can show 1 as NG, and then the cell does not say yes. A dash for zero is still zero.
    if (!hasPlaceholder(section) && /\p{L}/u.test(word) && !isKnownUnit(word)) {
      const asNumber = main && formatOf(main);
      return (number) => {
        const cell = asNumber?.(number) ?? { text: word, number, unit: '' };
        return typeof cell === 'object' ? { ...cell, text: word } : word;
      };
    }
    if (!hasPlaceholder(section) && main) return formatOf(main);
    if (isScaled(section)) return scaledFormat(section, code);
    // A unit is often left out of the section for negative numbers.
    const sharesUnit = main && !isScaled(main) && sections.every(({ condition }) => !condition);
    return plainFormat(section, code, unitOf(section) || (sharesUnit ? unitOf(main) : ''));
  };
  const formats = new Map(sections.map((section) => [section, formatOf(section)]));
  return (number) => formats.get(sectionFor(sections, number))!(number);
}

function hasPlaceholder({ digits }: Section): boolean {
  return /[0#?]/.test(digits);
}

function isScaled({ percents, thousands }: Section): boolean {
  return percents + thousands > 0;
}

function unitOf({ literals }: Section): string {
  const texts = [literals.join(''), literals.at(-1)!].map((text) => text.trim());
  // Brackets or a minus sign mark a negative number.
  return [...texts, texts[0]!.replace(/^-|[()]/g, '').trim()].find(isKnownUnit) ?? '';
}

/** A scaled number is what it shows only if its unit is shown with it. Else the heading's unit may belong to either. */
function scaledFormat(section: Section, code: string): NumberFormat {
  const { percents, thousands, literals } = section;
  const unit = percents > 0 ? '%' : unitOf(section);
  const prefix = literals.join('').trim();
  if (percents === 0 && ((thousands === 1 && /^[kK千]$/.test(prefix)) || (thousands === 2 && prefix === 'M')))
    return (number) => ({ text: String(number), number, unit: '' });
  const isClear = unit !== '' && (percents === 0 || percents + thousands === 1) && !addsDigits(section);
  return (stored) => {
    if (!isClear) return stored === 0 ? { text: '0', number: 0, unit: '' } : shownOtherwise(stored, code);
    const number = withoutBinaryNoise((stored * 100 ** percents) / 1000 ** thousands);
    return { text: percents > 0 ? `${number}%` : `${number} ${unit}`, number, unit };
  };
}

function plainFormat(section: Section, code: string, unit: string): NumberFormat {
  const isWhole = /^[0#?]+$/.test(section.digits);
  const showsOtherNumber = addsDigits(section);
  const showsMinus = section.literals[0]!.trim() === '-';
  const isUnitOnly = unit !== '' && section.literals.slice(0, -1).join('') === '' && !section.digits.includes('00');
  const isBare = isUnitOnly || (section.digits.length === 1 && section.literals.join('').trim() === '');
  // A word after the number may be a unit of measure that is not known, and must not be lost.
  const word = section.literals.length > 1 ? section.literals.at(-1)!.trim() : '';
  const shownUnit = unit || (/^\p{L}[^\d]*$/u.test(word) ? word : '');
  return (number) => {
    if (number > 0 && showsMinus) return shownOtherwise(number, code);
    const fitsDigits = isWhole && Number.isInteger(number) && number >= 0 && number < 1e21;
    // Typing 313 to show 0.313, or 17 to show 20260017, is as good as typing what is shown.
    if (showsOtherNumber) return fitsDigits ? filledIn(section, number) : shownOtherwise(number, code);
    return { text: fitsDigits && !isBare ? filledIn(section, number) : String(number), number, unit: shownUnit };
  };
}

/** Whether the format's own text reads as part of the number, as in "0."000 or 0"00". */
function addsDigits({ literals }: Section): boolean {
  const [first = '', ...others] = literals;
  const last = others.pop() ?? '';
  const inner = others.join('');
  return /^\s*[\d.,]*$/.test(first) && /^[\d.,]*$/.test(inner)
    ? `${first.trim()}${inner}` !== '' || /^[.,]?\d/.test(last)
    : false;
}

/** Puts a whole number's digits into the placeholders from the right. The first takes all that are left. */
function filledIn({ digits, literals }: Section, number: number): string {
  let left = String(number);
  let text = literals.at(-1)!;
  for (let at = digits.length - 1; at >= 0; at--) {
    const taken = at === 0 ? left : left.slice(-1);
    left = left.slice(0, -1);
    text = literals[at]! + (taken || (digits[at] === '0' ? '0' : '')) + text;
  }
  return cleanCell(text);
}

function shownOtherwise(stored: number, format: string): GridCell {
  const message = `holds ${stored}, but its format ${format} shows another number. Set the cell's format to General, and check the value.`;
  return { text: String(stored), fault: coded('cell-format-changes-number', { stored, format }, message) };
}
