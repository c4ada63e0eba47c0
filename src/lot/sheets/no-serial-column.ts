import { coded } from '../../base/reason.js';
import { textOf, type Grid } from '../../formats/tables/grid.js';
import type { HeadingNames } from './columns/heading-names.js';
import { firstValues } from './columns/questions.js';
import { isCode, isKnown, isValue, mayNameSerial } from './layouts/cell-kinds.js';
import type { SheetRemark } from './sheet.js';

const SURVEYED_ROWS = 50;
const LONGEST_QUOTED_HEADING = 60;

/** Points at the widest of the first rows, which is the likeliest to hold the headings, and asks which column it is. */
export function noSerialColumn({ name, rows }: Grid, names: HeadingNames): SheetRemark {
  const surveyed = rows.slice(0, SURVEYED_ROWS);
  const widthOf = ({ cells }: Grid['rows'][number]): number => cells.filter((cell) => cell !== '').length;
  const widest = surveyed.reduce((best, row) => (widthOf(row) > widthOf(best) ? row : best));
  const below = surveyed.filter(({ line }) => line > widest.line);
  const columns = widest.cells.flatMap((cell, column) => {
    const text = textOf(cell);
    const cells = below.map(({ cells: own }) => textOf(own[column])).filter((own) => /\d/.test(own));
    if (text === '' || isValue(cell) || cells.length === 0) return [];
    const areCodes = cells.every((own) => isCode(own, names)) && (cells.length === 1 || new Set(cells).size > 1);
    return mayNameSerial(text, names) || (areCodes && !isKnown(text, names)) ? { text, cells, areCodes } : [];
  });
  const likeliest = (columns.find(({ areCodes }) => areCodes) ?? columns[0])?.text;
  const heading = (likeliest ?? textOf(widest.cells.find((cell) => cell !== ''))).slice(0, LONGEST_QUOTED_HEADING);
  const message = `no column is headed "serial". Head one "serial", or name yours in lot.yaml, as in "columns: { ${heading}: serial }".`;
  const choices = columns.map(({ text, cells }) => ({
    text: `"${text}": ${firstValues(cells)}`,
    columns: { [text]: 'serial' },
  }));
  return {
    place: { file: name, line: widest.line },
    ...coded('no-serial-column', { heading }, message),
    question: choices.length > 0 ? { text: 'Which column holds the serials?', choices } : undefined,
  };
}
