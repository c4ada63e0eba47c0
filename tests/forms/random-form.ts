import { type Dice, diceOf } from './dice.js';
import { type Format, type Grid, mergedWorkbookOf, textFileOf } from './form-files.js';
import { type Layout, pagesOf, type Style } from './form-layouts.js';
import { type Language, wordsOf } from './lab-words.js';
import { type Lot, randomLot } from './random-lot.js';

export interface Recipe {
  layout: Layout;
  language: Language;
  format: Format;
  seed: number;
}

export interface Form {
  lot: Lot;
  pages: Grid[];
  files: Record<string, Uint8Array>;
  /** The same readings under our own names. */
  plainSheet: string;
}

function randomStyle(dice: Dice, language: Language): Style {
  const asian = language !== 'en' && language !== 'de';
  return {
    dice,
    words: wordsOf(language, (choices) => dice.pick(choices)),
    decimalMark: language === 'de' ? ',' : '.',
    unitPlace: dice.pick(['heading', 'heading', 'own', 'own', 'cell']),
    brackets: dice.pick([' (_)', '(_)', ' [_]', '\n(_)', asian ? '（_）' : ' in _']),
    limits: dice.pick(['none', 'text', 'columns']),
    rangeSign: dice.pick(['~', ' ~ ', ' - ']),
    limitSigns: dice.pick([
      ['>=', '<='],
      ['≥', '≤'],
      ['Min. ', 'Max. '],
    ]),
    colon: dice.pick(['', ':', asian ? '：' : ':']),
    levels: dice.pick([1, 1, 2, 2, 3]),
    has: {
      numbers: dice.chance(0.4),
      verdicts: dice.chance(0.5),
      remarks: dice.chance(0.3),
      statistics: dice.chance(0.3),
      title: dice.chance(0.6),
      signatures: dice.chance(0.4),
    },
  };
}

function plainSheetOf({ serials, items }: Lot): string {
  const named = items.filter(({ id }) => id);
  const rows = serials.map((serial, unit) => [
    serial,
    ...named.map(({ values, toPlain = Number }) => (values[unit] === undefined ? '' : toPlain(values[unit]))),
  ]);
  return [['serial', ...named.map(({ id }) => id)], ...rows].map((row) => `${row.join(',')}\n`).join('');
}

export function randomForm({ layout, language, format, seed }: Recipe): Form {
  const dice = diceOf(seed);
  const style = randomStyle(dice, language);
  const lot = randomLot(dice, style.words, layout.includes('point'));
  const pages = pagesOf(layout, lot, style);
  const bySerial = layout.startsWith('a page') && dice.chance(0.5);
  const files =
    format === 'xlsx'
      ? {
          'readings.xlsx': mergedWorkbookOf(
            pages.map((page, n) => [bySerial ? lot.serials[n]! : `Sheet${n + 1}`, page]),
          ),
        }
      : Object.fromEntries(pages.map((page, n) => [`readings-${n + 1}.csv`, textFileOf(page, format, language)]));
  return { lot, pages, files, plainSheet: plainSheetOf(lot) };
}
