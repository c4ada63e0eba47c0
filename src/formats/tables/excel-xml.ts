import { cleanCell, type Grid, type GridCell } from './grid.js';
import { WorkbookBuilder, type WorksheetBuilder } from './workbook/builder.js';
import { ColumnStyles } from './workbook/column-styles.js';
import { isoDateText } from './workbook/dates.js';
import { parseFormula, uncalculated, type Calculation } from './workbook/formulas.js';
import { numberFormatter } from './workbook/number-format.js';
import { lettersOf } from './workbook/references.js';
import { damagedFile } from './workbook/refusals.js';
import { countOf, isOn, walkXml, type XmlAttributes } from './workbook/xml.js';

interface StoredCell {
  attributes: XmlAttributes;
  type?: string;
  text: string;
}

const NAMED_FORMATS: Partial<Record<string, string>> = {
  Percent: '0%',
  'Yes/No': '"Yes";"Yes";"No"',
  'True/False': '"True";"True";"False"',
  'On/Off': '"On";"On";"Off"',
};

/** Reads "XML Spreadsheet 2003", which many programs write and name .xls. */
export function readExcelXml(xml: string, file: string): Grid[] {
  const calculation: Calculation = { mayBeStale: /<(?:\w+:)?Calculation>\s*ManualCalculation/.test(xml) };
  const workbook = new WorkbookBuilder(file, calculation);
  const formatted = numberFormatter();
  const formats = new Map<string | undefined, string | undefined>();
  let columns = new ColumnStyles();
  let worksheet: WorksheetBuilder | undefined;
  let style: string | undefined;
  let table: XmlAttributes = {};
  let row: XmlAttributes = {};
  let cell: StoredCell = { attributes: {}, text: '' };
  let isInData = false;
  let line = 0;
  let column = -1;

  const contentOf = ({ attributes, type, text }: StoredCell): GridCell => {
    if (type === undefined) return attributes.Formula ? uncalculated() : '';
    if (type === 'Boolean') return isOn(text.trim()) ? 'TRUE' : 'FALSE';
    if (type === 'DateTime') return isoDateText(text.trim().replace(/^1899-12-31/, ''));
    const isNumber = type === 'Number' && text.trim() !== '' && !Number.isNaN(Number(text));
    const own = attributes.StyleID ?? row.StyleID ?? columns.styleOf(column) ?? table.StyleID ?? 'Default';
    return formatted(isNumber ? Number(text) : cleanCell(text), formats.get(own));
  };
  const endCell = (): void => {
    const { Formula: written, MergeAcross, MergeDown } = cell.attributes;
    const formula = written ? parseFormula(withLetters(written, line, column), line, column) : undefined;
    worksheet?.put(line, column, contentOf(cell), formula);
    const lastColumn = column + (countOf(MergeAcross) ?? 0);
    worksheet?.merge({ firstLine: line, lastLine: line + (countOf(MergeDown) ?? 0), firstColumn: column, lastColumn });
    column = lastColumn;
  };
  const open = (tag: string, prefixed: XmlAttributes, parent: string | undefined): void => {
    const attributes = withoutPrefixes(prefixed);
    const index = countOf(attributes.Index);
    if (tag === 'Style') formats.set((style = attributes.ID), formats.get(attributes.Parent));
    else if (tag === 'NumberFormat') formats.set(style, formatCode(attributes.Format ?? 'General'));
    else if (tag === 'Worksheet') worksheet = workbook.addWorksheet(attributes.Name ?? '', false);
    else if (tag === 'Table') {
      table = attributes;
      columns = new ColumnStyles();
      line = 0;
    } else if (tag === 'Column' && parent === 'Table') {
      columns.add(attributes.StyleID, 1 + (countOf(attributes.Span) ?? 0), (index ?? 1) - 1);
    } else if (tag === 'Row' && parent === 'Table') {
      row = attributes;
      line = index ?? line + 1;
      column = -1;
    } else if (tag === 'Cell' && parent === 'Row') {
      cell = { attributes, text: '' };
      column = index ? index - 1 : column + 1;
    } else if (tag === 'Data' && parent === 'Cell') {
      cell.type = attributes.Type ?? 'String';
      isInData = true;
    }
  };
  const close = (tag: string, text: string, parent: string | undefined): void => {
    if (tag === 'Data') isInData = false;
    else if (tag === 'Cell' && parent === 'Row') endCell();
    else if (tag === 'Row' && parent === 'Table') line += countOf(row.Span) ?? 0;
    else if (tag === 'Visible' && text.includes('Hidden')) worksheet?.hide();
  };
  walkXml(xml, { open, close, text: (text) => void (isInData && (cell.text += text)) }, () => {
    throw damagedFile(file);
  });
  return workbook.grids();
}

function withoutPrefixes(attributes: XmlAttributes): XmlAttributes {
  return Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name.replace(/^.*:/, ''), value]));
}

function formatCode(format: string): string {
  if (/^(?:General|Long|Medium|Short) (?:Date|Time)$/.test(format)) return 'yyyy-mm-dd';
  if (/^(?:General Number|Fixed|Scientific|(?:Euro )?Currency)$/.test(format)) return 'General';
  return NAMED_FORMATS[format] ?? format;
}

/** Turns references such as R[-3]C and R2C5 into B2 and E2. */
function withLetters(formula: string, line: number, column: number): string {
  const place = (written: string, own: number): number =>
    /^\d/.test(written) ? Number(written) : own + Number(written.slice(1, -1));
  return formula.replace(
    /\bR(\[-?\d{1,7}\]|\d{0,7})C(\[-?\d{1,5}\]|\d{0,5})(?=[:)])/g,
    (_, down: string, across: string) => `${lettersOf(place(across, column + 1) - 1)}${place(down, line)}`,
  );
}
