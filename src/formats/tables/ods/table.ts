import { cleanCell, type GridCell } from '../grid.js';
import type { WorksheetBuilder } from '../workbook/builder.js';
import { ColumnStyles } from '../workbook/column-styles.js';
import { isoDateText } from '../workbook/dates.js';
import { parseFormula, uncalculated } from '../workbook/formulas.js';
import { countOf, isOn, type XmlAttributes } from '../workbook/xml.js';

/** Gives a number as a cell style shows it. `fallback` is the format for a style that has none. */
export type StyledNumber = (number: number, style: string, fallback?: string) => GridCell;

interface StoredCell {
  attributes: XmlAttributes;
  column: number;
  repeats: number;
  /** Undefined where it has no paragraph. */
  text?: string;
}

const CELLS = new Set(['table-cell', 'covered-table-cell']);
/** Other elements hold notes, drawings and pronunciations, whose text is not the cell's. */
const READ_IN_A_CELL = new Set(['p', 'h', 'span', 'a', 's', 'tab', 'line-break', 'ruby', 'ruby-base', 'date', 'time']);
const SPACES: Partial<Record<string, string>> = { s: ' ', tab: '\t', 'line-break': '\n' };
const MOST_SPACES = 100;
const NUMBER_TYPES = new Set(['float', 'percentage', 'currency']);

/** Reads the elements inside one table. A run of equal rows or cells is written once, with a count. */
export class TableReader {
  private readonly columns = new ColumnStyles();
  private row: XmlAttributes = {};
  private cells: StoredCell[] = [];
  private cell?: StoredCell;
  private line = 1;
  private column = 0;
  private skippedDepth = 0;

  constructor(
    private readonly worksheet: WorksheetBuilder,
    private readonly styled: StyledNumber,
  ) {}

  open(tag: string, attributes: XmlAttributes): void {
    const repeats = countOf(attributes['table:number-columns-repeated']) ?? 1;
    if (this.skippedDepth > 0 || tag === 'shapes' || (this.cell && !READ_IN_A_CELL.has(tag))) this.skippedDepth++;
    else if (this.cell && (tag === 'p' || tag === 'h'))
      this.cell.text = this.cell.text === undefined ? '' : `${this.cell.text}\n`;
    else if (this.cell)
      this.text((SPACES[tag] ?? '').repeat(Math.min(MOST_SPACES, countOf(attributes['text:c']) ?? 1)), tag);
    else if (CELLS.has(tag)) {
      this.cell = { attributes, column: this.column, repeats };
      this.column += repeats;
    } else if (tag === 'table-row') {
      this.row = attributes;
      this.cells = [];
      this.column = 0;
    } else if (tag === 'table-column') this.columns.add(attributes['table:default-cell-style-name'], repeats);
  }

  text(text: string, tag: string): void {
    if (this.cell?.text !== undefined && this.skippedDepth === 0 && !CELLS.has(tag)) this.cell.text += text;
  }

  close(tag: string): void {
    if (this.skippedDepth > 0) this.skippedDepth--;
    else if (this.cell && CELLS.has(tag)) {
      if (isFilled(this.cell) || spanOf(this.cell)) this.cells.push(this.cell);
      this.cell = undefined;
    } else if (tag === 'table-row') this.endRow();
  }

  private endRow(): void {
    const repeats = countOf(this.row['table:number-rows-repeated']) ?? 1;
    const last = this.cells.at(-1);
    if (last) {
      this.worksheet.checkRoomFor(this.line, last.column + last.repeats, repeats);
      for (const cell of this.cells) {
        for (let offset = 0; offset < cell.repeats; offset++) this.putDown(cell, cell.column + offset, repeats);
      }
    }
    this.line += repeats;
  }

  private putDown(cell: StoredCell, column: number, repeats: number): void {
    const content = this.contentOf(cell, column);
    const span = spanOf(cell);
    // [.B2:.B9] is B2:B9.
    const written = cell.attributes['table:formula']?.replace(/\[\.([$\w]+):\.([$\w]+)\]/g, '$1:$2');
    for (let line = this.line; line < this.line + repeats; line++) {
      this.worksheet.put(
        line,
        column,
        content,
        written === undefined ? undefined : parseFormula(written, line, column),
      );
      if (!span) continue;
      const lastColumn = column + span.columns - 1;
      this.worksheet.merge({ firstLine: line, lastLine: line + span.rows - 1, firstColumn: column, lastColumn });
    }
  }

  private contentOf({ attributes, text }: StoredCell, column: number): GridCell {
    const { 'office:value-type': type = '', 'office:value': value, 'table:formula': formula } = attributes;
    // OpenOffice stores an error as the number 0, and shows it only in the text.
    if (formula && /^(?:#[A-Z/0]+[!?]?|Err:\d+)$/.test(text ?? '')) return text!.replace(/^Err:\d+$/, '#VALUE!');
    if (NUMBER_TYPES.has(type) && value?.trim()) {
      const style = attributes['table:style-name'] ?? this.defaultStyle(column);
      return this.styled(Number(value), style, type === 'percentage' ? '0%' : undefined);
    }
    if (type === 'boolean') return isOn(attributes['office:boolean-value']) ? 'TRUE' : 'FALSE';
    if (type === 'date' || type === 'time') return isoDateText(attributes[`office:${type}-value`] ?? '');
    if (formula && type !== 'string' && text === undefined) return uncalculated();
    // The paragraphs hold the text as its format shows it.
    return cleanCell(text || (attributes['office:string-value'] ?? ''));
  }

  private defaultStyle(column: number): string {
    return this.row['table:default-cell-style-name'] ?? this.columns.styleOf(column) ?? 'Default';
  }
}

function isFilled({ attributes, text }: StoredCell): boolean {
  const { 'office:value-type': type = 'string', 'office:string-value': value, 'table:formula': formula } = attributes;
  return type !== 'string' || [text, value, formula].some(Boolean);
}

function spanOf({ attributes }: StoredCell): { rows: number; columns: number } | undefined {
  const rows = countOf(attributes['table:number-rows-spanned']) ?? 1;
  const columns = countOf(attributes['table:number-columns-spanned']) ?? 1;
  return rows * columns > 1 ? { rows, columns } : undefined;
}
