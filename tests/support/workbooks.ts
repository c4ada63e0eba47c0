import { strToU8, zipSync } from 'fflate';

/** A number, a text, or a formula with its stored result. */
export type WorkbookCell = number | string | { formula: string; stored: number };

function cellXml(cell: WorkbookCell, reference: string): string {
  if (typeof cell === 'object') return `<c r="${reference}"><f>${cell.formula}</f><v>${cell.stored}</v></c>`;
  if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
  return `<c r="${reference}" t="inlineStr"><is><t>${cell}</t></is></c>`;
}

/** A workbook of up to 26 columns. `calculation` holds the attributes of its `calcPr`. */
export function workbookOf(worksheets: Record<string, WorkbookCell[][]>, calculation = ''): Uint8Array {
  const titles = Object.keys(worksheets);
  const rowXml = (cells: WorkbookCell[], row: number) =>
    `<row r="${row + 1}">${cells.map((cell, n) => cellXml(cell, `${String.fromCharCode(65 + n)}${row + 1}`)).join('')}</row>`;
  const sheets = titles.map((title, n) => `<sheet name="${title}" r:id="r${n}"/>`).join('');
  const links = titles.map((_, n) => `<Relationship Id="r${n}" Target="worksheets/s${n}.xml"/>`).join('');
  const parts = {
    'xl/workbook.xml': `<workbook><sheets>${sheets}</sheets><calcPr ${calculation}/></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links}</Relationships>`,
    ...Object.fromEntries(
      titles.map((title, n) => [
        `xl/worksheets/s${n}.xml`,
        `<worksheet><sheetData>${worksheets[title]!.map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
