import { decodeText, type EncodingHints } from '../text/decode.js';
import { readDelimited } from './delimited.js';
import { readExcelXml } from './excel-xml.js';
import type { Grid } from './grid.js';
import { isOpenDocument, readFlatOds, readOds } from './ods/workbook.js';
import type { HeadingScore } from './separator.js';
import { unreadFormat } from './workbook/refusals.js';
import { ZipPackage } from './workbook/zip-package.js';
import { isRecordStream } from './xls/records.js';
import { readCompoundFile, readRecordStream } from './xls/workbook.js';
import { readXlsx } from './xlsx/workbook.js';

interface GridHints {
  headingScore: HeadingScore;
  encoding?: EncodingHints;
}

interface BinaryFormat {
  recognise: (bytes: Buffer) => boolean;
  read: (bytes: Buffer, file: string, encoding?: EncodingHints) => Grid[];
}

interface MarkupFormat {
  /** What the start of such a file holds. */
  sign: RegExp;
  read: (text: string, file: string) => Grid[];
}

const SURVEYED_CHARACTERS = 8192;

const BINARY_FORMATS: readonly BinaryFormat[] = [
  { recognise: (bytes) => bytes.toString('hex', 0, 4) === '504b0304', read: readZipped },
  { recognise: (bytes) => bytes.toString('hex', 0, 4) === 'd0cf11e0', read: readCompoundFile },
  { recognise: isRecordStream, read: readRecordStream },
];

const MARKUP_FORMATS: readonly MarkupFormat[] = [
  { sign: /^\s*(?:<[?!][^>]*>\s*)*<(?:\w+:)?Workbook\s/, read: readExcelXml },
  { sign: /^\s*(?:<[?!][^>]*>\s*)*<office:document\s/, read: readFlatOds },
  // A web page holds its numbers only as they were rounded for display, and often its worksheets in other files.
  { sign: /^\s*(?=<)[^]*<(?:!doctype html|html|table)[\s>]/i, read: refuseAs('HTML') },
  { sign: /^MIME-Version:[^]*multipart\/related/i, read: refuseAs('MHTML') },
];

/**
 * The cells of a file, whatever its name: one grid for a text, and one for each worksheet of a workbook. A file in no
 * other format is read as delimited text.
 */
export function readGrids(bytes: Uint8Array, file: string, { headingScore, encoding }: GridHints): Grid[] {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const binary = BINARY_FORMATS.find(({ recognise }) => recognise(buffer));
  if (binary) return binary.read(buffer, file, encoding);
  const { text, guessed } = decodeText(bytes, file, encoding);
  const markup = MARKUP_FORMATS.find(({ sign }) => sign.test(text.slice(0, SURVEYED_CHARACTERS)));
  const grids = markup ? markup.read(text, file) : [readDelimited(text, file, headingScore)];
  return guessed ? grids.map((grid) => ({ ...grid, guessedEncoding: guessed })) : grids;
}

function readZipped(bytes: Buffer, file: string): Grid[] {
  const zip = new ZipPackage(bytes, file);
  return isOpenDocument(zip) ? readOds(zip) : readXlsx(zip);
}

function refuseAs(format: string): MarkupFormat['read'] {
  return (_, file) => {
    throw unreadFormat(file, format);
  };
}
