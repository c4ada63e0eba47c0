import { serialKey } from '../../../base/serial.js';
import { textOf, type Grid, type MergedRange } from '../../../formats/tables/grid.js';
import { cellName, cellOf } from '../../../lot/sheets/cell-name.js';
import type { SheetHeading } from '../../../lot/sheets/columns/heading.js';
import type { Sheet, SheetRemark, TableOutline } from '../../../lot/sheets/sheet.js';

/** How much of a worksheet is drawn. All of it is judged. */
const SHOWN = { rows: 10_000, rowsAtOnce: 100, columns: 200, characters: 200, serials: 6, notices: 50 };

/** A cell that has no use was not read. */
export type CellUse = 'reading' | 'unreadable' | 'serial';

export interface DrawnCell {
  text: string;
  use?: CellUse;
  /** The quantity that it was read as. */
  id?: string;
  /** How many columns it is merged across. */
  span?: number;
}

export interface DrawnRow {
  line: number;
  cells: DrawnCell[];
}

export interface Heading {
  text: string;
  line: number;
  column: number;
  role: SheetHeading['role'];
  quantity?: { id: string; title: string };
  /** The unit of measure that its numbers are taken in. */
  unit: string;
  /** Whether it stops the lot from being accepted. */
  isOpen: boolean;
}

/** One worksheet, or a text file, with what was made of it. */
export interface Worksheet {
  /** "readings.csv", or "readings.xlsx[Optical]". */
  name: string;
  file: string;
  layout?: TableOutline['layout'];
  unitCount: number;
  serials: string[];
  headings: Heading[];
  remarks: Omit<SheetRemark, 'question'>[];
  /** Whether it has more than is drawn. */
  isCut: boolean;
  columnCount: number;
  /** Each is some `DrawnRow`s as JSON, which passes between threads far sooner than objects do. */
  pages: string[];
}

type Uses = Map<string, Pick<DrawnCell, 'use' | 'id'>>;

function usesOf({ rows }: Sheet): Uses {
  const uses: Uses = new Map();
  for (const { entries, place } of rows) {
    for (const entry of entries) {
      const at = cellOf(entry, place);
      const { kind } = entry.cell;
      if (at && kind !== 'blank')
        uses.set(cellName(at), { use: kind === 'unreadable' ? 'unreadable' : 'reading', id: entry.quantity.id });
    }
  }
  return uses;
}

/** A workbook stores 3.301 as 3.3009999999999997. A spreadsheet shows 15 digits of it. */
function shownText(text: string): string {
  return /^-?\d+\.\d{13,}$/.test(text) ? String(Number(Number(text).toPrecision(15))) : text.slice(0, SHOWN.characters);
}

function drawnRows({ rows, merges = [] }: Grid, sheet: Sheet): DrawnRow[] {
  const uses = usesOf(sheet);
  const serials = new Set(sheet.rows.map(({ serial }) => serialKey(serial)));
  const serialLines = new Set(sheet.rows.map(({ place }) => place.line));
  const spans = new Map(merges.map((range) => [`${range.firstLine} ${range.firstColumn}`, widthOf(range)]));
  return rows.slice(0, SHOWN.rows).map(({ line, cells }) => ({
    line,
    cells: Array.from(cells.slice(0, SHOWN.columns), (cell, column): DrawnCell => {
      const text = textOf(cell);
      const read = uses.get(cellName({ line, column: column + 1 }));
      const isSerial = !read && serialLines.has(line) && serials.has(serialKey(text));
      return {
        text: shownText(text),
        use: isSerial ? 'serial' : read?.use,
        id: read?.id,
        span: spans.get(`${line} ${column}`),
      };
    }),
  }));
}

const widthOf = ({ firstColumn, lastColumn }: MergedRange): number => lastColumn - firstColumn + 1;

function headingsOf({ tables = [], remarks }: Sheet): Heading[] {
  const open = remarks.filter(({ outcome }) => outcome === 'stops-accept');
  const asked = new Set(open.flatMap(({ question }) => Object.keys(question?.choices.at(-1)!.columns ?? {})));
  const openCells = new Set(open.map(({ place }) => cellName(place ?? {})));
  return tables
    .flatMap(({ names }) => names)
    .filter(({ heading }) => heading.text !== '')
    .map(({ heading, place }) => {
      const quantity = heading.role === 'reading' ? heading.quantity : undefined;
      const cell = cellName(place);
      return {
        text: heading.text,
        line: place.line!,
        column: place.column!,
        role: heading.role,
        quantity: quantity && { id: quantity.id, title: quantity.title },
        unit: heading.unit || (quantity?.unit ?? ''),
        isOpen: asked.has(heading.text) || (heading.role === 'unknown' && openCells.has(cell)),
      };
    });
}

/** `sheet` holds only what is this grid's. */
export function worksheetOf(file: string, grid: Grid, sheet: Sheet): Worksheet {
  const rows = drawnRows(grid, sheet);
  const serials = [...new Set(sheet.rows.map(({ serial }) => serial))];
  const width = grid.rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const pages = Array.from({ length: Math.ceil(rows.length / SHOWN.rowsAtOnce) }, (_, page) =>
    JSON.stringify(rows.slice(page * SHOWN.rowsAtOnce, (page + 1) * SHOWN.rowsAtOnce)),
  );
  return {
    name: grid.name,
    file,
    layout: sheet.tables?.[0]?.layout,
    unitCount: serials.length,
    serials: serials.slice(0, SHOWN.serials),
    headings: headingsOf(sheet),
    remarks: sheet.remarks.filter(({ question }) => !question).slice(0, SHOWN.notices),
    isCut: grid.rows.length > SHOWN.rows || width > SHOWN.columns,
    columnCount: Math.min(width, SHOWN.columns),
    pages,
  };
}
