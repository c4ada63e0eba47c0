import { fileError } from '../../base/byte-source.js';
import type { InputError } from '../../base/input-error.js';
import { coded, type Reason } from '../../base/reason.js';
import type { Patch, Triple } from '../../measure/colour.js';
import type { CgatsTable } from './cgats.js';
import { hasFields, readColumns, RGB_FIELDS } from './columns.js';

const XYZ_FIELDS = ['XYZ_X', 'XYZ_Y', 'XYZ_Z'];
const XYY_FIELDS = ['XYY_X', 'XYY_Y', 'XYY_CAPY'];

export function holdsPatches(table: CgatsTable): boolean {
  return hasFields(table, RGB_FIELDS) && (hasFields(table, XYZ_FIELDS) || hasFields(table, XYY_FIELDS));
}

/** Drive from 0 to 1, and XYZ on the file's own scale. */
export function readPatches(table: CgatsTable, file: string): Patch[] {
  const inXyz = hasFields(table, XYZ_FIELDS);
  const rows = readColumns(table, [...RGB_FIELDS, ...(inXyz ? XYZ_FIELDS : XYY_FIELDS)], file);
  const fault = (row: number, reason: Reason): InputError => fileError(file, reason, table.rows[row]!.line);

  const drives = rows.map((row) => Math.max(...row.slice(0, 3)));
  const highest = drives.reduce((most, drive) => Math.max(most, drive), 0);
  const fullScale = fullScaleOf(highest, table.kind === 'CTI3');
  if (fullScale === undefined) {
    const cause = `the highest RGB value is ${highest}, which does not show whether full drive is 1, 100, 255 or 1023.`;
    const message = `${cause} Include a white patch, on one of those scales.`;
    throw fault(drives.indexOf(highest), coded('cgats-drive-scale-unknown', { highest }, message));
  }

  return rows.map(([red = 0, green = 0, blue = 0, first = 0, second = 0, third = 0], row) => {
    if (Math.min(red, green, blue) < 0) {
      const message = 'an RGB value is negative. Export the file again.';
      throw fault(row, coded('cgats-drive-negative', {}, message));
    }
    const xyz: Triple | undefined = inXyz ? [first, second, third] : fromXyy(first, second, third);
    if (!xyz) {
      const message = `x ${first}, y ${second} is not a chromaticity. Check the order of the fields.`;
      throw fault(row, coded('cgats-not-chromaticity', { x: first, y: second }, message));
    }
    return { rgb: [red / fullScale, green / fullScale, blue / fullScale], xyz };
  });
}

/** CGATS does not state the scale. Taking the highest value for it would make white of a file's lightest grey. */
function fullScaleOf(highest: number, isTi3: boolean): number | undefined {
  if ([1, 100, 255, 1023].includes(highest)) return highest;
  if (highest < 1) return 1;
  if (isTi3) return highest < 100 ? 100 : undefined;
  return highest > 100 && highest < 255 ? 255 : undefined;
}

function fromXyy(x: number, y: number, luminance: number): Triple | undefined {
  // A meter that sees too little light to tell its colour reports x and y as 0.
  if (luminance <= 0 || (x === 0 && y === 0)) return [0, luminance, 0];
  if (x < 0 || y < 1e-6 || x > 1 || y > 1) return undefined;
  return [(x * luminance) / y, luminance, ((1 - x - y) * luminance) / y];
}
