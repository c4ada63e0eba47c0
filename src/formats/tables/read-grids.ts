import { InputError } from '../../base/input-error.js';
import { coded } from '../../base/reason.js';
import { decodeText, type EncodingHints } from '../text/decode.js';
import { readDelimited, type HeadingScore } from './delimited.js';
import type { Grid } from './grid.js';
import { readWorkbook } from './xlsx/workbook.js';

interface GridHints {
  headingScore: HeadingScore;
  encoding?: EncodingHints;
}

interface TableFormat {
  /** The bytes that a file of this format begins with. */
  signature: readonly number[];
  read: (bytes: Uint8Array, file: string) => Grid[];
}

const OLD_WORKBOOK = coded(
  'old-workbook',
  {},
  'this is an old .xls workbook, or one with a password. Save it as .xlsx, with no password.',
);

/** A file that is in none of these is read as delimited text. */
const BINARY_FORMATS: readonly TableFormat[] = [
  { signature: [0x50, 0x4b, 0x03, 0x04], read: readWorkbook },
  { signature: [0xd0, 0xcf, 0x11, 0xe0], read: refuseOldWorkbook },
];

/** The cells of a file, whatever its name: one grid for a text, and one for each worksheet of a workbook. */
export function readGrids(bytes: Uint8Array, file: string, { headingScore, encoding }: GridHints): Grid[] {
  const format = BINARY_FORMATS.find(({ signature }) => signature.every((byte, index) => bytes[index] === byte));
  if (format) return format.read(bytes, file);
  const { text, guessed } = decodeText(bytes, file, encoding);
  return [{ ...readDelimited(text, file, headingScore), guessedEncoding: guessed }];
}

function refuseOldWorkbook(_: Uint8Array, file: string): never {
  throw new InputError({ place: { file }, ...OLD_WORKBOOK });
}
