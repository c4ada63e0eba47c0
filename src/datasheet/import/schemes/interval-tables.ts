import { groupBy } from '../../../base/group-by.js';
import { convert } from '../../../base/units-of-measure.js';
import type { DraftLimit } from '../limits/reconcile.js';
import { wordsOf } from '../phrase.js';
import { isAbout, type DatasheetLine } from '../sections.js';
import { readDescription, type Description } from './description.js';
import { halvesOfLabels } from './sequence-drawing.js';

/** What a datasheet shows of one interval. */
export interface IntervalRow {
  id: string;
  /** As its own table has it: t1 for led_t1. */
  name: string;
  /** In ms. Left out where the row has no limit. */
  limits?: { min: number; max: number };
  description: Description;
}

export interface IntervalTable {
  isBacklight: boolean;
  rows: IntervalRow[];
}

const PREFIX = /^(?:led|table\d+)_/;
const MS_IN_USUAL_FRAME = 1000 / 60;
const FEWEST_WORDS = 2;
const NO_DESCRIPTION = /^(?:[mu]?s(?:ec)?|min|typ|max|note|frames?)$/;
// How far from its row a sentence may stand, in lines of the text.
const NEARBY = 60;

/** The intervals, table by table: a second one may begin again at T1. */
export function intervalTables(intervals: readonly DraftLimit[], lines: readonly DatasheetLine[]): IntervalTable[] {
  const tables = groupBy(intervals, ({ id }) => PREFIX.exec(id)?.[0] ?? '');
  return [...tables].map(([prefix, own]) => {
    const isBacklight = prefix === 'led_' || own.every(({ line }) => isAbout(line, 'backlight'));
    const halves = tables.size === 1 ? halvesOfLabels(own, lines) : undefined;
    const rows = own.map((interval): IntervalRow => {
      const name = interval.id.slice(prefix.length);
      const isShared = intervals.some(({ id }) => id !== interval.id && id.replace(PREFIX, '') === name);
      const texts = [interval.words, ...(isShared ? [] : sentencesOn(name, interval.line, lines))];
      const descriptions = texts.filter(isDescription).map((words) => readDescription(words, isBacklight));
      const description = descriptions.find(({ kind }) => kind) ?? descriptions.find(({ signals }) => signals[0]);
      return {
        id: interval.id,
        name,
        limits: limitsOf(interval),
        description: { signals: [], ...description, isAtPowerOff: description?.isAtPowerOff ?? halves?.get(name) },
      };
    });
    return { isBacklight, rows };
  });
}

function isDescription(words: string): boolean {
  const plain = words.split(' ').filter((word) => /^[a-z]{3,}$/.test(word) && !NO_DESCRIPTION.test(word));
  return plain.length >= FEWEST_WORDS;
}

/** Lines such as "T1: VDD rising time from 10% to 90%". */
function sentencesOn(name: string, row: DatasheetLine, lines: readonly DatasheetLine[]): string[] {
  const at = lines.indexOf(row);
  const start = new RegExp(`^\\W*t ?${name.slice(1).replace('_', '[_ ]?')} ?(?:[:=] ?| (?=[a-z]+ [a-z]))`, 'i');
  return lines
    .slice(Math.max(0, at - NEARBY), at + NEARBY)
    .filter(({ section, text }) => section === row.section && start.test(text))
    .map(({ text }) => wordsOf(text.replace(start, '')));
}

function limitsOf({ bounds, unit, isWithheld }: DraftLimit): IntervalRow['limits'] {
  const ms = unit === 'frames' ? MS_IN_USUAL_FRAME : convert(1, unit, 'ms');
  const min = bounds.min ?? bounds.above;
  const max = bounds.max ?? bounds.below;
  if (isWithheld || ms === undefined || (min ?? max) === undefined) return undefined;
  if (typeof min === 'string' || typeof max === 'string') return undefined;
  return { min: (min ?? 0) * ms, max: (max ?? Infinity) * ms };
}
