import { posix } from 'node:path';
import sax from 'sax';
import { InputError } from '../../base/input-error.js';
import { decodeLoosely } from '../text/unicode.js';
import { readZip } from '../zip.js';
import { SHEET_LIMITS, sizeGuard, tidy, type Cell, type Grid, type Row } from './grid.js';
import { builtInFormat, formatted } from './xlsx-format.js';
import { formulaResult, isColumnStatistic, uncalculated, type Calculation } from './xlsx-formulas.js';

// The libraries that read .xlsx on Node 20 drop number formats, which change what a cell means.

type Attributes = Record<string, string | undefined>;

interface Visitor {
  open?: (tag: string, attributes: Attributes, parent: string | undefined) => void;
  /** `text` is what stood directly inside the element. */
  close?: (tag: string, text: string, parent: string | undefined) => void;
}

type Walk = (part: string, visitor: Visitor) => void;

/** What the worksheets of a workbook share. */
interface Book {
  strings: string[];
  formats: string[];
  calculation: Calculation;
}

export interface Worksheet extends Grid {
  title: string;
  hidden: boolean;
}

export function isWorkbook(bytes: Uint8Array): boolean {
  return [0x50, 0x4b, 0x03, 0x04].every((byte, index) => bytes[index] === byte);
}

export function readWorkbook(bytes: Uint8Array, file: string): Worksheet[] {
  const wanted = (entry: string): boolean =>
    /^xl\/(?!drawings|theme|media|charts|pivot|calcChain).*\.(?:xml|rels)$/.test(entry);
  const parts = readZip(bytes, file, { wanted, maxExpandedBytes: SHEET_LIMITS.expandedBytes });
  const refuse = (why: string): never => {
    throw new InputError({ place: { file }, message: `${why} Save it again as an Excel workbook (.xlsx) or as CSV.` });
  };
  if (!parts.has('xl/workbook.xml')) refuse('this is not an .xlsx workbook.');
  const walk: Walk = (part, visitor) => {
    const xml = parts.get(part);
    if (xml) walkXml(decodeLoosely(xml), visitor, () => refuse(`the workbook's ${part} is damaged.`));
  };

  const targets = new Map<string | undefined, string>();
  walk('xl/_rels/workbook.xml.rels', {
    open: (_, { Id, Target = '' }) => void targets.set(Id, posix.resolve('/xl', Target).slice(1)),
  });
  const listed: Attributes[] = [];
  const book: Book = { strings: sharedStrings(walk), formats: cellFormats(walk), calculation: {} };
  walk('xl/workbook.xml', {
    open: (tag, attributes) => {
      if (tag === 'sheet') listed.push(attributes);
      if (tag === 'calcPr') book.calculation = attributes;
    },
  });
  return listed.map(({ name: title = '', state = 'visible', ...links }) => {
    const part = targets.get(Object.entries(links).find(([key]) => key.endsWith(':id'))?.[1]) ?? '';
    if (!parts.has(part)) refuse(`the worksheet "${title}" is missing from the workbook.`);
    const name = listed.length > 1 ? `${file}[${title}]` : file;
    return {
      name,
      title,
      hidden: state !== 'visible',
      rows: worksheetRows((visitor) => walk(part, visitor), book, name),
    };
  });
}

function walkXml(xml: string, { open, close }: Visitor, onDamage: () => never): void {
  const parser = sax.parser(true);
  const stack: { tag: string; text: string }[] = [];
  parser.onerror = onDamage;
  parser.ontext = parser.oncdata = (text) => void (stack.length > 0 && (stack.at(-1)!.text += text));
  parser.onopentag = ({ name, attributes }) => {
    const tag = name.slice(name.indexOf(':') + 1);
    open?.(tag, attributes as Attributes, stack.at(-1)?.tag);
    stack.push({ tag, text: '' });
  };
  parser.onclosetag = () => {
    const { tag, text } = stack.pop()!;
    close?.(tag, text, stack.at(-1)?.tag);
  };
  parser.write(xml).close();
}

function unescaped(text: string): string {
  return tidy(text.replace(/_x([0-9A-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))));
}

function sharedStrings(walk: Walk): string[] {
  const strings: string[] = [];
  let pending = '';
  walk('xl/sharedStrings.xml', {
    close: (tag, text, parent) => {
      // rPh holds the pronunciation that Japanese Excel stores beside a word.
      if (tag === 't' && parent !== 'rPh') pending += text;
      if (tag !== 'si') return;
      strings.push(unescaped(pending));
      pending = '';
    },
  });
  return strings;
}

function cellFormats(walk: Walk): string[] {
  const custom = new Map<string | undefined, string | undefined>();
  const formats: string[] = [];
  walk('xl/styles.xml', {
    open: (tag, { numFmtId, formatCode }, parent) => {
      if (tag === 'numFmt' && parent === 'numFmts') custom.set(numFmtId, formatCode);
      if (tag === 'xf' && parent === 'cellXfs') formats.push(custom.get(numFmtId) ?? builtInFormat(Number(numFmtId)));
    },
  });
  return formats;
}

/** "AB12" as a column from 0 and a row from 1. */
function address(reference: string): [number, number] {
  const [, letters = '', row] = /^\$?([A-Z]{1,3})\$?(\d+)$/.exec(reference) ?? [];
  return [[...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1, Number(row)];
}

function worksheetRows(walk: (visitor: Visitor) => void, book: Book, file: string): Row[] {
  const { strings, formats, calculation } = book;
  const rows = new Map<number, Row>();
  const guard = sizeGuard(file);
  let [line, column] = [0, -1];
  let cell: { attributes: Attributes; stored: string; formula?: string } = { attributes: {}, stored: '' };
  const content = (): Cell => {
    const {
      attributes: { t: type = 'n', s: style },
      stored,
      formula,
    } = cell;
    if (type === 's') return strings[Number(stored)] ?? '#REF!';
    if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
    if (type !== 'n') return unescaped(stored);
    if (stored.trim() === '') return formula === undefined ? '' : uncalculated();
    return formatted(stored, formats[Number(style ?? 0)] ?? 'General');
  };
  walk({
    open: (tag, attributes) => {
      if (tag === 'row') [line, column] = [Number(attributes.r) || line + 1, -1];
      if (tag === 'mergeCell') fillDown(rows, attributes.ref ?? '');
      if (tag !== 'c') return;
      column = attributes.r ? address(attributes.r)[0] : column + 1;
      cell = { attributes, stored: '' };
    },
    close: (tag, text, parent) => {
      if (tag === 'v' || (tag === 't' && parent !== 'rPh')) cell.stored += text;
      if (tag === 'f') cell.formula = text;
      if (tag !== 'c') return;
      const value = cell.formula === undefined ? content() : formulaResult(content(), calculation);
      if (value === '') return;
      const width = rows.get(line)?.cells.length ?? 0;
      guard(line, column < 0 ? Infinity : column + 1, Math.max(0, column + 1 - width));
      if (!rows.has(line)) rows.set(line, { line, cells: [] });
      const row = rows.get(line)!;
      row.cells[column] = value;
      if (cell.formula && isColumnStatistic(cell.formula, cell.attributes.r)) (row.statistics ??= []).push(column);
    },
  });
  return [...rows.values()].map((row) => ({ ...row, cells: Array.from(row.cells, (value) => value ?? '') }));
}

/** A cell merged down several rows, as a serial often is, holds for each of them. */
function fillDown(rows: ReadonlyMap<number, Row>, range: string): void {
  const [[column, first], [, last] = [0, 0]] = range.split(':').map(address) as [[number, number], [number, number]?];
  const value = rows.get(first)?.cells[column];
  if (value === undefined) return;
  for (let line = first + 1; line <= Math.min(last, first + rows.size); line++) {
    const row = rows.get(line);
    if (row) row.cells[column] = value;
  }
}
