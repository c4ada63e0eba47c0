import { compare } from '../../../base/interval.js';
import { convert } from '../../../base/units-of-measure.js';
import { isAbout, mayStateLimits, type DatasheetLine } from '../sections.js';
import type { NumberFigure } from '../tables/figure.js';
import type { DatasheetTable } from '../tables/table.js';
import { filled, placeText } from '../text/line.js';
import { fitsUnit, isOnlyAbout, mentions, withoutConditions } from './identify.js';
import { INTERVAL } from './intervals.js';
import type { DraftLimit } from './reconcile.js';
import { amountsIn } from './running-text.js';
import { isBounded, numbersOf } from './statement.js';

const LONGEST_EXCERPT = 160;
const POINTS_PER_COMMA = 4;

function addDoubt(limit: DraftLimit, doubt: string, text: string): void {
  const excerpt = text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text;
  if (limit.doubts.length === 0) limit.shortDoubt = doubt;
  limit.doubts.push(`${doubt}: "${excerpt}"`);
}

function numbersIn(text: string): NumberFigure[] {
  return amountsIn(text).filter((figure) => figure.kind === 'number');
}

function hasNumber({ bounds, unit }: DraftLimit, figure: NumberFigure): boolean {
  const value = convert(figure.value, figure.unit ?? unit, unit) ?? NaN;
  return [...numbersOf(bounds), bounds.tolerance].some((own) => own !== undefined && compare(own, value) === 0);
}

function isNamed(text: string, { term }: DraftLimit): boolean {
  return mentions(text.replace(/\([^()]*\)/g, ' '), term, ['summary']);
}

/** The revision record sets no limit. Where its last entry on a quantity has other figures, that is a doubt. */
export function doubtByRevisions(limits: readonly DraftLimit[], lines: readonly DatasheetLine[]): void {
  const latest = new Map<DraftLimit, { line: DatasheetLine; text: string; agrees: boolean }>();
  for (const line of lines.filter((one) => isAbout(one, 'revision'))) {
    const cells = filled(line.cells);
    // The old description stands to the left of the new one.
    const cell = cells.findLast((text) => limits.some((limit) => isNamed(text, limit)));
    if (cell === undefined) continue;
    const rest = /\d/.test(cell) ? cell : cells.slice(cells.lastIndexOf(cell)).join(' ');
    const named = limits.filter((limit) => isNamed(cell, limit));
    const text = rest.replace(/^\d+(?:[.-]\d+)*\.? (?=[A-Z])/, '');
    const changed = text
      .replace(/\b(?:note|page|pin) ?\d+/gi, '')
      .split(/→|->|=>|\bto\b(?<=from .*)/i)
      .at(-1)!;
    for (const limit of named) {
      const figures = numbersIn(changed).filter(({ unit }) => unit === undefined || fitsUnit(limit.term, unit));
      if (figures.length === 0) continue;
      const agrees = figures.every((figure) => named.some((other) => hasNumber(other, figure)));
      latest.set(limit, { line, text, agrees });
    }
  }
  for (const [limit, { line, text, agrees }] of latest) {
    if (!agrees) addDoubt(limit, `the revision record (${placeText(line)}) has other figures`, text);
  }
}

/** A comma is a thousands mark for certain only where the datasheet writes its decimals with a point. */
export function doubtCommas(limits: readonly DraftLimit[], lines: readonly DatasheetLine[]): void {
  const count = (pattern: RegExp): number => lines.filter((line) => !line.isHeading && pattern.test(line.text)).length;
  if (count(/\d\.\d/) > POINTS_PER_COMMA * (1 + count(/(?:^| )\d+,\d{1,2} /))) return;
  for (const { commas = [], doubts } of limits) {
    doubts.push(...commas.map((text) => `the comma in "${text}" is read as a thousands mark`));
  }
}

/** A typical value becomes a limit through a sentence such as "The weight's tolerance is ±5 %". */
export function doubtByTolerances(limits: readonly DraftLimit[], lines: readonly DatasheetLine[]): void {
  const sentences = lines.filter((line) => mayStateLimits(line) && /tolerance.*\d/i.test(line.text));
  for (const limit of limits.filter((one) => !isBounded(one) && one.bounds.typ !== undefined)) {
    const line = sentences.find((one) => one.section === limit.line.section && isOnlyAbout(one.text, limit.term));
    if (!line) continue;
    addDoubt(limit, `a note (${placeText(line)}) gives it a tolerance`, line.text);
    limit.isPartlyUnread = true;
  }
}

/** A note under a table may narrow or excuse a limit, in words that cannot be turned into a rule. */
export function doubtByNotes(limits: readonly DraftLimit[], tables: readonly DatasheetTable[]): void {
  for (const table of tables) {
    const own = limits.filter(({ line }) => table.lines.includes(line));
    // A dip of the supply is a test of its own.
    for (const note of table.notes.filter(({ text }) => !/\bdip\b/i.test(text))) {
      if (!/[<>≤≥]|\b(?:must|should|shall|only|except|unless|between|support|less than|more than)\b/i.test(note.text)) {
        if (!own.some(({ term }) => term === INTERVAL) || !note.text.includes('=')) continue;
      }
      for (const limit of own) {
        const name = limit.id.replace(/^.*_/, '');
        const isQualified =
          limit.term === INTERVAL
            ? new RegExp(`\\b${name}\\b`, 'i').test(note.text) &&
              /(?<![a-z\d])\d/i.test(note.text.replace(/^note ?\d/i, ''))
            : isOnlyAbout(note.text, limit.term) &&
              numbersIn(withoutConditions(note.text)).some(
                (figure) => isIn(limit, figure) && (!hasNumber(limit, figure) || /[<>]/.test(note.text)),
              );
        if (!isQualified) continue;
        addDoubt(limit, `a note (${placeText(note)}) may qualify it`, note.text);
        limit.isPartlyUnread = true;
      }
    }
  }
}

// The notes on viewing angles define them in degrees, and set no limit.
function isIn({ term }: DraftLimit, { unit }: NumberFigure): boolean {
  return unit !== undefined && unit !== 'degrees' && fitsUnit(term, unit);
}
