import { fileError } from '../../base/byte-source.js';
import type { InputError } from '../../base/input-error.js';
import { coded, type Reason } from '../../base/reason.js';
import { opticalQuantities, patchesOf, type Patch } from '../../measure/colour.js';
import { decodeLoosely, markedEncoding } from '../text/unicode.js';
import { parseCgats, type CgatsTable } from './cgats.js';
import { hasFields, readColumns, RGB_FIELDS } from './columns.js';
import { luminanceFactor } from './luminance.js';
import { holdsPatches, readPatches } from './patches.js';

export interface OpticalFile {
  format: string;
  instrument?: string;
  quantities: Record<string, number>;
  /** What a reader of the report should know about these readings. */
  notes: Reason[];
}

const HEAD_BYTES = 64 * 1024;
const IDENTIFIER = /^\s*(?:CTI[123]|CGATS(?:\.\d+)?)[ \t]*(?:[\r\n#]|$)/i;
const FORMAT_START = /^[ \t]*"?BEGIN_DATA_FORMAT"?(?:\s|$)/im;
const CALIBRATION_FIELDS = ['RGB_I', ...RGB_FIELDS];
// Half a step of an 8-bit drive.
const LINEAR_WITHIN = 0.5 / 255;
const NOTABLE_SPREAD = 0.05;
const ONLY_RELATIVE = coded(
  'cgats-readings-relative',
  {},
  'the readings are relative to white, so they give no luminance in cd/m²',
);
const CALIBRATED = coded(
  'cgats-readings-calibrated',
  {},
  "the readings were taken through calibration curves, so they may not be the panel's native colours or luminance",
);

/** Undefined if the content is not CGATS text. */
export function readOptical(bytes: Uint8Array, name: string): OpticalFile | undefined {
  const head = decode(bytes.subarray(0, HEAD_BYTES));
  if (!IDENTIFIER.test(head) && !FORMAT_START.test(head)) return undefined;

  const tables = parseCgats(decode(bytes), name);
  const table = readingsTable(tables, name);
  const asWritten = readPatches(table, name);
  const factor = luminanceFactor(table, asWritten, name);
  const patches = factor === undefined ? asWritten : asWritten.map((patch) => scaled(patch, factor));
  const quantities = opticalQuantities(patches, factor === undefined ? 'relative' : 'absolute');
  if (Object.keys(quantities).length === 0) {
    const message = 'no quantity follows from these patches. Measure full white, black, red, green and blue.';
    throw fileError(name, coded('cgats-no-quantity', {}, message), table.fieldsLine);
  }

  const notes = [
    factor === undefined ? ONLY_RELATIVE : undefined,
    tables.some((each) => hasCalibrationCurves(each, name)) ? CALIBRATED : undefined,
    whiteSpread(patches),
  ].filter((note) => note !== undefined);
  const instrument = (table.keywords.get('TARGET_INSTRUMENT') ?? table.keywords.get('INSTRUMENTATION'))?.text;
  return {
    format: table.kind === 'CTI3' ? 'CGATS .ti3' : 'CGATS',
    ...(instrument && { instrument }),
    quantities,
    notes,
  };
}

function decode(bytes: Uint8Array): string {
  // A file cut in the middle of a character must still be read as far as the cut.
  const encoding = markedEncoding(bytes);
  return encoding ? new TextDecoder(encoding).decode(bytes) : decodeLoosely(bytes);
}

function readingsTable(tables: readonly CgatsTable[], file: string): CgatsTable {
  const fault = (line: number, reason: Reason): InputError => fileError(file, reason, line);
  const [table, second] = tables.filter(holdsPatches);
  if (!table) {
    const message =
      'no table has both the colour shown (RGB_R, RGB_G, RGB_B) and the reading (XYZ_X, XYZ_Y, XYZ_Z, or XYY_X, ' +
      'XYY_Y, XYY_CAPY). Export the readings with those fields.';
    throw fault(tables[0]!.fieldsLine, coded('cgats-no-readings-table', {}, message));
  }
  const originator = table.keywords.get('ORIGINATOR');
  if (table.kind === 'CTI1' || table.kind === 'CTI2' || /fakeread|synthread/i.test(originator?.text ?? '')) {
    const message =
      'the XYZ values in this file are predicted, not measured. Use the .ti3 file from measuring the panel.';
    throw fault(originator?.line ?? 1, coded('cgats-values-predicted', {}, message));
  }
  const device = table.keywords.get('DEVICE_CLASS');
  if (device && ['INPUT', 'OUTPUT'].includes(device.text.toUpperCase())) {
    const message = `DEVICE_CLASS is "${device.text}", a printer or scanner. Use readings of the panel.`;
    throw fault(device.line, coded('cgats-not-a-display', { deviceClass: device.text }, message));
  }
  if (second) {
    const message = 'this is a second table of readings. Save each in a file of its own.';
    throw fault(second.fieldsLine, coded('cgats-second-table', {}, message));
  }
  return table;
}

function scaled({ rgb, xyz: [x, y, z] }: Patch, factor: number): Patch {
  return { rgb, xyz: [x * factor, y * factor, z * factor] };
}

function hasCalibrationCurves(table: CgatsTable, file: string): boolean {
  if (!hasFields(table, CALIBRATION_FIELDS)) return false;
  return readColumns(table, CALIBRATION_FIELDS, file).some(([input = 0, ...outputs]) =>
    outputs.some((output) => Math.abs(output - input) > LINEAR_WITHIN),
  );
}

function whiteSpread(patches: readonly Patch[]): Reason | undefined {
  const whites = patchesOf('white', patches)
    .map(({ xyz }) => xyz[1])
    .sort((a, b) => a - b);
  const lowest = whites[0] ?? 0;
  const highest = whites.at(-1) ?? 0;
  if (highest <= 0 || highest - lowest <= NOTABLE_SPREAD * highest) return undefined;
  const percent = Math.round((100 * (highest - lowest)) / highest);
  const message = `the ${whites.length} readings of white differ by ${percent} %, and their mean is used`;
  return coded('cgats-whites-differ', { count: whites.length, percent }, message);
}
