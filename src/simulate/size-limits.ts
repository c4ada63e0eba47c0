import { statfsSync } from 'node:fs';
import { InputError } from '../base/input-error.js';
import { numberText } from '../base/number-text.js';
import { LIMITS as CAPTURE_LIMITS, mostSamples } from '../formats/captures/limits.js';
import { SHEET_LIMITS } from '../formats/tables/grid.js';
import { MAX_UNITS } from '../lot/names.js';

// A simulated lot is of no use unless `run` can read it, so these refuse by the limits of `run`.

/** The title and the headings. */
const ROWS_ABOVE_UNITS = 2;
const BYTES_IN_CELL = 7;

function refuse(message: string): never {
  throw new InputError({ message });
}

export function refuseTooManyUnits(units: number): void {
  if (units > MAX_UNITS) refuse(`a lot can have ${MAX_UNITS} units, and this has ${units}. Ask for fewer --units.`);
}

/** `columns` includes the serial's. */
export function refuseLargeSheet(units: number, columns: number): void {
  if (columns > SHEET_LIMITS.columns) {
    refuse(
      `a sheet can have ${SHEET_LIMITS.columns} columns, and these suites need ${columns}. Choose fewer --suites.`,
    );
  }
  // The title takes one cell, and the headings one row.
  const mostByCells = Math.floor((SHEET_LIMITS.cells - 1) / columns) - 1;
  const most = Math.min(SHEET_LIMITS.rows - ROWS_ABOVE_UNITS, mostByCells);
  if (units > most) {
    refuse(`a sheet of ${columns} columns can have ${most} units. Ask for fewer --units, or choose fewer --suites.`);
  }
}

export function refuseLargeCapture(rows: number, channels: number): void {
  if (channels > CAPTURE_LIMITS.channels) {
    refuse(`a capture can have ${CAPTURE_LIMITS.channels} channels, and this profile needs ${channels}. Use --typed.`);
  }
  const most = mostSamples(channels);
  if (rows > most) refuse(`a capture of ${channels} channels can have ${most} rows. Ask for fewer --rows.`);
}

/** Passes on the pieces of a file until it is too large, as its size is not known before it is written. */
export function* withinSize<Piece extends string | Uint8Array>(
  kind: 'sheet' | 'capture',
  pieces: Iterable<Piece>,
): Generator<Piece> {
  const { fileBytes } = kind === 'sheet' ? SHEET_LIMITS : CAPTURE_LIMITS;
  let bytes = 0;
  for (const piece of pieces) {
    bytes += Buffer.byteLength(piece);
    if (bytes > fileBytes) {
      refuse(`a ${kind} can have ${fileBytes} bytes. Ask for fewer ${kind === 'sheet' ? '--units' : '--rows'}.`);
    }
    yield piece;
  }
}

export function refuseFullDisk(folder: string, cells: number): void {
  const { bavail, bsize } = statfsSync(folder);
  const needed = cells * BYTES_IN_CELL;
  const free = bavail * bsize;
  if (needed <= free) return;
  const gigabytes = (bytes: number): string => numberText(bytes / 1e9, [], 2);
  const message = `the captures need about ${gigabytes(needed)} GB, and ${gigabytes(free)} GB is free. Ask for fewer --units or --rows, or use --typed.`;
  throw new InputError({ place: { file: folder }, message });
}
