import {
  fitsLimits,
  SHEET_LIMITS,
  tooLarge,
  type Grid,
  type GridCell,
  type GridRow,
  type MergedRange,
} from '../grid.js';
import { formulaResult, statisticsAt, type Calculation, type Formula } from './formulas.js';
import { tooManyWorksheets } from './refusals.js';

// Each format of workbook puts its cells here, so that they all give the same grids.

export class WorkbookBuilder {
  private readonly worksheets: WorksheetBuilder[] = [];
  private readonly total = { cells: 0 };

  constructor(
    private readonly file: string,
    private readonly calculation: Calculation = {},
  ) {}

  addWorksheet(title: string, isHidden: boolean): WorksheetBuilder {
    if (this.worksheets.length === SHEET_LIMITS.worksheets) throw tooManyWorksheets(this.file);
    const name = (): string => (this.worksheets.length > 1 ? `${this.file}[${title}]` : this.file);
    const worksheet = new WorksheetBuilder({ title, isHidden }, name, this.calculation, this.total);
    this.worksheets.push(worksheet);
    return worksheet;
  }

  grids(): Grid[] {
    return this.worksheets.map((worksheet) => worksheet.grid());
  }
}

export class WorksheetBuilder {
  private readonly rows = new Map<number, GridRow>();
  private readonly merges: MergedRange[] = [];

  constructor(
    private readonly worksheet: NonNullable<Grid['worksheet']>,
    private readonly name: () => string,
    private readonly calculation: Calculation,
    private readonly total: { cells: number },
  ) {}

  /** Lines count from 1 and columns from 0. */
  put(line: number, column: number, stored: GridCell, formula?: Formula): void {
    const value = formula ? formulaResult(stored, this.calculation) : stored;
    if (value === '') return;
    let row = this.rows.get(line);
    if (!row) this.rows.set(line, (row = { line, cells: [] }));
    this.setCell(row, column, value);
    if (!formula?.ranges.length) return;
    const { down, across } = statisticsAt(formula, line, column);
    if (down) (row.statistics ??= []).push(column);
    if (across) (row.statisticsAcross ??= []).push(column);
  }

  merge(range: MergedRange): void {
    const { firstLine, lastLine, firstColumn, lastColumn } = range;
    if (lastLine < firstLine || lastColumn < firstColumn || (lastLine === firstLine && lastColumn === firstColumn))
      return;
    this.count(firstLine, firstColumn + 1, 1);
    this.merges.push({
      ...range,
      lastLine: Math.min(lastLine, SHEET_LIMITS.rows),
      lastColumn: Math.min(lastColumn, SHEET_LIMITS.columns - 1),
    });
  }

  hide(): void {
    this.worksheet.isHidden = true;
  }

  /** Refuses a repeated row that will not fit, before any time is spent on it. */
  checkRoomFor(line: number, width: number, repeats: number): void {
    if (!fitsLimits(line + repeats - 1, width, this.total.cells + width * repeats)) throw tooLarge(this.name(), line);
  }

  grid(): Grid {
    const rows = [...this.rows.values()].sort((a, b) => a.line - b.line);
    const merges = this.merges.sort((a, b) => a.firstLine - b.firstLine || a.firstColumn - b.firstColumn);
    let first = 0;
    for (const range of merges) {
      while (first < rows.length && rows[first]!.line < range.firstLine) first++;
      if (rows[first]?.line === range.firstLine) this.fillDown(rows, first, range);
    }
    return { name: this.name(), worksheet: this.worksheet, rows, merges };
  }

  /** A cell merged down several rows, as a serial often is, holds for each of them. */
  private fillDown(rows: readonly GridRow[], first: number, { lastLine, firstColumn }: MergedRange): void {
    const value = rows[first]!.cells[firstColumn];
    if (!value) return;
    for (let at = first + 1; at < rows.length && rows[at]!.line <= lastLine; at++) {
      // Merges that overlap could fill the same cells without end, so each filling counts.
      if (rows[at]!.cells[firstColumn]) this.count(rows[at]!.line, firstColumn + 1, 1);
      this.setCell(rows[at]!, firstColumn, value);
    }
  }

  private setCell({ line, cells }: GridRow, column: number, value: GridCell): void {
    this.count(line, column + 1, Math.max(0, column + 1 - cells.length));
    while (cells.length < column) cells.push('');
    cells[column] = value;
  }

  private count(line: number, width: number, added: number): void {
    if (!fitsLimits(line, width, (this.total.cells += added))) throw tooLarge(this.name(), line);
  }
}
