import { InputError } from '../base/input-error.js';
import { coded } from '../base/reason.js';
import { serialKey } from '../base/serial.js';
import { SHEET_LIMITS, textOf } from '../formats/tables/grid.js';
import { readGrids } from '../formats/tables/read-grids.js';
import { readInput } from './inputs.js';

const SERIAL_HEADING = /^(?:panel[ _]|unit[ _])?(?:serials?(?:[ _](?:number|no|nr)\.?)?|s\/?n)$/i;

/** The serials of a packing list: its column headed "serial", or its only column. */
export function readSerials(file: string): string[] {
  const bytes = readInput(file, file, SHEET_LIMITS.fileBytes, []);
  const isHeading = (cell: string): boolean => SERIAL_HEADING.test(cell);
  const [grid] = readGrids(bytes, file, { headingScore: (cells) => Number(cells.some(isHeading)) });
  const rows = grid?.rows.map(({ line, cells }) => ({ line, cells: cells.map(textOf) })) ?? [];
  const heading = rows.findIndex(({ cells }) => cells.some(isHeading));
  const wide = heading < 0 && rows.find(({ cells }) => cells.slice(1).some(Boolean));
  if (wide) {
    const message = 'this list has several columns. Head the right one "serial".';
    throw new InputError({ place: { file, line: wide.line }, ...coded('list-has-several-columns', {}, message) });
  }
  const column = rows[heading]?.cells.findIndex(isHeading) ?? 0;
  const lines = new Map<string, number>();
  return rows.slice(heading + 1).flatMap(({ line, cells: { [column]: serial } }) => {
    if (!serial) return [];
    const earlier = lines.get(serialKey(serial));
    if (earlier) {
      const message = `${serial} is on line ${earlier} too. Remove one.`;
      throw new InputError({
        place: { file, line },
        ...coded('serial-listed-twice', { serial, line: earlier }, message),
      });
    }
    lines.set(serialKey(serial), line);
    return serial;
  });
}
