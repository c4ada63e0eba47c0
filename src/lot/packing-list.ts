import { InputError } from '../base/input-error.js';
import { serialKey } from '../base/serial.js';
import { readDelimited } from '../formats/tables/delimited.js';
import { SHEET_LIMITS, textOf } from '../formats/tables/grid.js';
import { isWorkbook, readWorkbook } from '../formats/tables/xlsx.js';
import { decodeText } from '../formats/text/decode.js';
import { readInput } from './inputs.js';

const SERIAL_HEADING = /^(?:panel[ _]|unit[ _])?(?:serials?(?:[ _](?:number|no|nr)\.?)?|s\/?n)$/i;

/** The serials of a packing list: its column headed "serial", or its only column. */
export function readSerials(file: string): string[] {
  const bytes = readInput(file, file, SHEET_LIMITS.fileBytes, []);
  const isHeading = (cell: string): boolean => SERIAL_HEADING.test(cell);
  const grid = isWorkbook(bytes)
    ? readWorkbook(bytes, file)[0]
    : readDelimited(decodeText(bytes, file).text, file, (cells) => Number(cells.some(isHeading)));
  const rows = grid?.rows.map(({ line, cells }) => ({ line, cells: cells.map(textOf) })) ?? [];
  const heading = rows.findIndex(({ cells }) => cells.some(isHeading));
  const wide = heading < 0 && rows.find(({ cells }) => cells.slice(1).some(Boolean));
  if (wide) {
    throw new InputError({
      place: { file, line: wide.line },
      message: 'this list has several columns. Head the right one "serial".',
    });
  }
  const column = rows[heading]?.cells.findIndex(isHeading) ?? 0;
  const lines = new Map<string, number>();
  return rows.slice(heading + 1).flatMap(({ line, cells: { [column]: serial } }) => {
    if (!serial) return [];
    const earlier = lines.get(serialKey(serial));
    if (earlier)
      throw new InputError({ place: { file, line }, message: `${serial} is on line ${earlier} too. Remove one.` });
    lines.set(serialKey(serial), line);
    return serial;
  });
}
