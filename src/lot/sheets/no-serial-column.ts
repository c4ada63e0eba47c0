import { coded } from '../../base/reason.js';
import { textOf, type Grid, type GridRow } from '../../formats/tables/grid.js';
import type { HeadingNames } from './columns/heading-names.js';
import { firstValues, type Choice, type Question } from './columns/questions.js';
import {
  filledCells,
  isCode,
  isFormHeading,
  isItem,
  isSampleNumber,
  isValue,
  mayNameSerial,
} from './layouts/cell-kinds.js';
import type { SheetRemark } from './sheet.js';

const SURVEYED_ROWS = 50;
const LONGEST_QUOTED_HEADING = 60;

/** The columns under some headings that could hold the serials, the likeliest first. */
function whichColumn(headings: GridRow, below: readonly GridRow[], names: HeadingNames): Question | undefined {
  const columns = filledCells(headings).flatMap(({ cell, text, column }) => {
    const cells = below.map(({ cells: own }) => textOf(own[column])).filter((own) => /\d/.test(own));
    if (isValue(cell) || cells.length === 0) return [];
    const areCodes = cells.every((own) => isCode(own, names)) && (cells.length === 1 || new Set(cells).size > 1);
    // Where the items run down, a running number counts them, and not the units.
    const countsUnits = mayNameSerial(text, names) && headings.cells.some((own) => isItem(textOf(own), names));
    return countsUnits || (areCodes && !isItem(text, names) && !isFormHeading(text, names))
      ? { text, cells, areCodes }
      : [];
  });
  const choices = columns
    .sort((a, b) => Number(b.areCodes) - Number(a.areCodes))
    .map(({ text, cells }): Choice => ({
      text: `"${text}": ${firstValues(cells)}`,
      meaning: { kind: 'serial-column', name: text, values: firstValues(cells) },
      columns: { [text]: 'serial' },
    }));
  return choices.length > 0
    ? { text: 'Which column holds the serials?', topic: { kind: 'serial-column' }, choices }
    : undefined;
}

/** Columns that are only numbered may be units, or several readings of one unit. */
function areSamples(rows: readonly GridRow[], names: HeadingNames): Question | undefined {
  for (const row of rows) {
    const cells = filledCells(row);
    const item = cells.find(({ text }) => names.heading(text).role === 'quantity');
    const samples = cells.filter(({ text, column }) => item && column > item.column && isSampleNumber(text, names));
    if (!item || samples.length < 2) continue;
    const range = `"${samples[0]!.text}" to "${samples.at(-1)!.text}"`;
    const choice: Choice = {
      text: 'Yes. Use these numbers as their serials',
      meaning: { kind: 'numbers-are-serials' },
      columns: { [item.text]: 'serial' },
    };
    return {
      text: `The form has no serials. Is each of the columns ${range} another unit?`,
      topic: { kind: 'samples', first: samples[0]!.text, last: samples.at(-1)!.text },
      choices: [choice],
    };
  }
  return undefined;
}

/** Points at the widest of the first rows, which is the likeliest to hold the headings, and asks what the serials are. */
export function noSerialColumn({ name, rows }: Grid, names: HeadingNames): SheetRemark {
  const surveyed = rows.slice(0, SURVEYED_ROWS);
  const widest = surveyed.reduce((best, row) => (filledCells(row).length > filledCells(best).length ? row : best));
  const below = surveyed.filter(({ line }) => line > widest.line);
  const samples = areSamples(surveyed, names);
  const question = samples ?? whichColumn(widest, below, names);
  const heading = (Object.keys(question?.choices[0]!.columns ?? {})[0] ?? 'Your heading').slice(
    0,
    LONGEST_QUOTED_HEADING,
  );
  const line = `"columns: { ${heading}: serial }"`;
  const reason = samples
    ? coded(
        'samples-without-serials',
        { heading },
        `the samples have no serials. Write them in, or if each column is another unit, add to lot.yaml: ${line}.`,
      )
    : coded(
        'no-serial-column',
        { heading },
        `no column is headed "serial". Head one "serial", or name yours in lot.yaml, as in ${line}.`,
      );
  return { place: { file: name, line: widest.line }, ...reason, question };
}
