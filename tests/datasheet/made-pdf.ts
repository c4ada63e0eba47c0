// Writes small PDFs step by step, so that a test can give one the faults of a real datasheet's.
import { join } from 'node:path';
import { importDatasheet } from '../../src/datasheet/import/import-datasheet.js';
import { folderOf } from '../support/lots.js';
import { withLookups } from './import-drafts.js';

const PAGE = { width: 595, height: 842 };
export const ROW = 20;
const SIZE = 9;
// Every letter of Courier is this share of its size wide.
const LETTER = 0.6;

const composite = (name: string, encoding: string, system: string) =>
  `<< /Type /Font /Subtype /Type0 /BaseFont /${name} /Encoding /${encoding} /DescendantFonts [<< /Type /Font
  /Subtype /CIDFontType2 /BaseFont /${name} /DW 549 /CIDSystemInfo << /Registry (Adobe) /Ordering (${system}) /Supplement 0 >>
  /FontDescriptor << /Type /FontDescriptor /FontName /${name} /Flags 4 >> >>] >>`;

const FONTS = {
  text: '<< /Type /Font /Subtype /Type1 /BaseFont /Courier /Encoding /WinAnsiEncoding >>',
  /** Its codes are glyph numbers, and it does not say what they mean. */
  symbol: composite('SymbolMT', 'Identity-H', 'Identity'),
  /** So are this one's, and they are 29 below ASCII. */
  unmapped: composite('ArialMT', 'Identity-H', 'Identity'),
  /** Its codes are Big5, and only Adobe's character maps say what they mean. */
  chinese: composite('MingLiU', 'ETen-B5-H', 'CNS1'),
};

/** Text whose baseline begins at x and y from the top left. */
export function text(x: number, y: number, words: string, size = SIZE): string {
  return `BT /text ${size} Tf ${x} ${PAGE.height - y} Td (${words.replace(/[\\()]/g, '\\$&')}) Tj ET\n`;
}

export function glyph(x: number, y: number, font: 'symbol' | 'chinese', code: number): string {
  return `BT /${font} ${SIZE} Tf ${x} ${PAGE.height - y} Td <${code.toString(16).padStart(4, '0')}> Tj ET\n`;
}

export function unmapped(x: number, y: number, words: string): string {
  const codes = [...words].map((letter) => (letter.charCodeAt(0) - 29).toString(16).padStart(4, '0'));
  return `BT /unmapped ${SIZE} Tf ${x} ${PAGE.height - y} Td <${codes.join('')}> Tj ET\n`;
}

export function widthOf(words: string, size = SIZE): number {
  return words.length * LETTER * size;
}

export function paragraph(y: number, ...lines: string[]): string {
  return lines.map((line, n) => text(40, y + 14 * n, line)).join('');
}

export function box(x: number, y: number, width: number, height: number): string {
  return `${x} ${PAGE.height - y - height} ${width} ${height} re`;
}

type Pen = (x: number, y: number, toX: number, toY: number) => string;

const stroked: Pen = (x, y, toX, toY) => `${x} ${PAGE.height - y} m ${toX} ${PAGE.height - toY} l S\n`;

/** The ways in which programs draw a table's rules. */
export const PENS = {
  stroked,
  filled: (x, y, toX, toY) => `${box(x, y, toX - x + 0.5, toY - y + 0.5)} f\n`,
  dotted: (x, y, toX, toY) =>
    Array.from({ length: (toX - x + toY - y) / 2 + 1 }, (_, n) => {
      return `${box(toX > x ? x + 2 * n : x, toY > y ? y + 2 * n : y, 0.8, 0.8)} f\n`;
    }).join(''),
  shaded: (x, y, toX, toY) => `q ${box(x, y, toX - x + 0.7, toY - y + 0.7)} W n /grey sh Q\n`,
  'upright only': (x, y, toX, toY) => (x === toX ? stroked(x, y, toX, toY) : ''),
  'level only': (x, y, toX, toY) => (y === toY ? stroked(x, y, toX, toY) : ''),
  none: () => '',
} satisfies Record<string, Pen>;

/** Rows of cells between bars. "^" joins a cell to the one above, "<" to the one on its left, and "\n" wraps one. */
export function table(top: number, rows: string[], { pen = stroked, left = 40 } = {}): string {
  const cells = rows.map((row) => row.split('|').map((cell) => cell.trim()));
  const widest = (column: number) =>
    Math.max(
      ...cells.flatMap((row) => (row[column + 1] === '<' ? [] : row[column]!.split('\n').map((one) => widthOf(one)))),
    );
  const edges = [left];
  cells[0]!.forEach((_, column) => edges.push(edges[column]! + 2 * Math.ceil(Math.max(widest(column), 20) / 2) + 12));
  return cells
    .flatMap((row, r) =>
      row.map((cell, c) => {
        if (cell === '^' || cell === '<') return '';
        let down = 1;
        let across = 1;
        while (cells[r + down]?.[c] === '^') down++;
        while (row[c + across] === '<') across++;
        const x = edges[c]!;
        const toX = edges[c + across]!;
        const y = top + r * ROW;
        const toY = y + down * ROW;
        const lines = cell.split('\n');
        const words = lines.map((line, n) =>
          text((x + toX - widthOf(line)) / 2, (y + toY) / 2 + 3 + SIZE * (n - (lines.length - 1) / 2), line),
        );
        const rules = [pen(x, y, toX, y), pen(x, toY, toX, toY), pen(x, y, x, toY), pen(toX, y, toX, toY)];
        return [...rules, ...words].join('');
      }),
    )
    .join('');
}

export function pdfOf(pages: string[], pageKeys = ''): Buffer {
  const fonts = Object.entries(FONTS).map(([name, font]) => `/${name} ${font}`);
  const grey =
    '<< /ShadingType 2 /ColorSpace /DeviceGray /Coords [0 0 600 0] /Function << /FunctionType 2 /Domain [0 1] /N 1 >> >>';
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, n) => `${4 + 2 * n} 0 R`).join(' ')}] >>`,
    `<< /Font << ${fonts.join(' ')} >> /Shading << /grey ${grey} >> /ExtGState << /faint << /ca 0.3 >> >> >>`,
    ...pages.flatMap((page, n) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 ${PAGE.width} ${PAGE.height}] /Resources 3 0 R /Contents ${5 + 2 * n} 0 R ${pageKeys} >>`,
      `<< /Length ${page.length} >>\nstream\n${page}\nendstream`,
    ]),
  ];
  let file = '%PDF-1.5\n';
  const offsets = objects.map((object, n) => {
    const offset = file.length;
    file += `${n + 1} 0 obj\n${object}\nendobj\n`;
    return `${String(offset).padStart(10, '0')} 00000 n \n`;
  });
  const size = objects.length + 1;
  const trailer = `trailer\n<< /Size ${size} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(`${file}xref\n0 ${size}\n0000000000 65535 f \n${offsets.join('')}${trailer}`, 'latin1');
}

export async function importedFrom(pdf: Buffer) {
  return withLookups(await importDatasheet(join(folderOf({ 'sheet.pdf': pdf }), 'sheet.pdf')));
}

export const imported = (...pages: string[]) => importedFrom(pdfOf(pages));
