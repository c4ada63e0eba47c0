import { stringify } from 'csv-stringify/sync';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import type { Language } from './lab-words.js';

/** Cells that are merged with the one to their left, or above. In a text file they are blank. */
export const LEFT = Symbol('left');
export const ABOVE = Symbol('above');
export type Cell = string | number | typeof LEFT | typeof ABOVE;
export type Grid = Cell[][];

export const FORMATS = ['xlsx', 'utf-8', 'utf-16', 'code page'] as const;
export type Format = (typeof FORMATS)[number];

const CODE_PAGES: Record<Language, string> = {
  en: 'cp1252',
  'zh-Hans': 'gbk',
  'zh-Hant': 'big5',
  ja: 'shift_jis',
  ko: 'cp949',
  de: 'cp1252',
};
const STAND_INS: Record<string, string> = { '²': '2', '≥': '>=', '≤': '<=', '：': ':' };

/** A text file as Excel saves it where this language is spoken. */
export function textFileOf(grid: Grid, format: Format, language: Language): Buffer {
  const german = language === 'de';
  const width = Math.max(...grid.map((row) => row.length));
  const textOf = (cell: Cell = '') => {
    if (typeof cell === 'number') return german ? String(cell).replace('.', ',') : String(cell);
    return typeof cell === 'string' ? cell : '';
  };
  const rows = grid.map((row) => Array.from({ length: width }, (_, n) => textOf(row[n])));
  const separator = german ? ';' : ',';
  const text = stringify(rows, {
    delimiter: format === 'utf-16' ? '\t' : separator,
    record_delimiter: '\r\n',
    quoted_match: '\n',
  });
  if (format !== 'code page') return iconv.encode(text, format === 'utf-8' ? 'utf8' : 'utf16le', { addBOM: true });
  const page = CODE_PAGES[language];
  const typable = (sign: string) => (iconv.decode(iconv.encode(sign, page), page) === sign ? sign : STAND_INS[sign]!);
  return iconv.encode(text.replace(/[²≥≤：]/g, typable), page);
}

const letters = (column: number): string =>
  (column >= 26 ? letters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function worksheetXml(grid: Grid): string {
  const merges: string[] = [];
  const cellXml = (cell: Cell, row: number, column: number) => {
    if (typeof cell === 'symbol' || cell === '') return '';
    const name = `${letters(column)}${row + 1}`;
    let right = column;
    let bottom = row;
    while (grid[row]![right + 1] === LEFT) right++;
    while (grid[bottom + 1]?.[column] === ABOVE) bottom++;
    if (right > column || bottom > row) merges.push(`<mergeCell ref="${name}:${letters(right)}${bottom + 1}"/>`);
    if (typeof cell === 'number') return `<c r="${name}"><v>${cell}</v></c>`;
    return `<c r="${name}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  };
  const rows = grid.map(
    (cells, row) => `<row r="${row + 1}">${cells.map((cell, n) => cellXml(cell, row, n)).join('')}</row>`,
  );
  return `<worksheet><sheetData>${rows.join('')}</sheetData><mergeCells>${merges.join('')}</mergeCells></worksheet>`;
}

export function mergedWorkbookOf(worksheets: [title: string, grid: Grid][]): Uint8Array {
  const sheets = worksheets.map(([title], n) => `<sheet name="${title}" r:id="r${n}"/>`).join('');
  const links = worksheets.map((_, n) => `<Relationship Id="r${n}" Target="worksheets/s${n}.xml"/>`).join('');
  return zipSync({
    'xl/workbook.xml': strToU8(`<workbook><sheets>${sheets}</sheets></workbook>`),
    'xl/_rels/workbook.xml.rels': strToU8(`<Relationships>${links}</Relationships>`),
    ...Object.fromEntries(worksheets.map(([, grid], n) => [`xl/worksheets/s${n}.xml`, strToU8(worksheetXml(grid))])),
  });
}
