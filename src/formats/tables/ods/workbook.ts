import type { Grid } from '../grid.js';
import { WorkbookBuilder } from '../workbook/builder.js';
import type { Calculation } from '../workbook/formulas.js';
import { numberFormatter } from '../workbook/number-format.js';
import { damagedFile, encrypted, notAWorkbook } from '../workbook/refusals.js';
import { walkXml, type XmlVisitor } from '../workbook/xml.js';
import type { ZipPackage } from '../workbook/zip-package.js';
import { Styles } from './styles.js';
import { TableReader, type StyledNumber } from './table.js';

// SheetJS reads .ods too, but drops the formats that a whole column has, a format's conditions and scale, and which
// worksheets are hidden. It also expands repeated rows without a limit.

const MANIFEST = 'META-INF/manifest.xml';
/** In this order, as a flat file has them, so that the styles are known before the cells. */
const PARTS = ['settings.xml', 'styles.xml', 'content.xml'];
const OTHER_PROGRAMS: Partial<Record<string, string>> = {
  text: 'LibreOffice Writer',
  presentation: 'LibreOffice Impress',
  drawing: 'LibreOffice Draw',
};
/** The copy that is kept of a worksheet in another file, for the formulas that refer to it. */
const LINKED_TABLE = /^'.*'#/;

export function isOpenDocument(zip: ZipPackage): boolean {
  return zip.has('content.xml') || zip.has('encrypted-package');
}

export function readOds(zip: ZipPackage): Grid[] {
  zip.walk(MANIFEST, {
    open: (tag) => {
      if (tag === 'encryption-data') throw encrypted(zip.file);
    },
  });
  zip.unpack(PARTS);
  return readDocument(zip.file, (visitor) => PARTS.forEach((part) => zip.walk(part, visitor)));
}

/** Reads .fods, which is the same XML in one file. */
export function readFlatOds(xml: string, file: string): Grid[] {
  return readDocument(file, (visitor) =>
    walkXml(xml, visitor, () => {
      throw damagedFile(file);
    }),
  );
}

function readDocument(file: string, walk: (visitor: XmlVisitor) => void): Grid[] {
  const calculation: Calculation = {};
  const workbook = new WorkbookBuilder(file, calculation);
  const styles = new Styles();
  const formatted = numberFormatter();
  const styled: StyledNumber = (number, style, fallback) => formatted(number, styles.formatOf(style) ?? fallback);
  let kind: string | undefined;
  let setting: string | undefined;
  let table: TableReader | undefined;
  walk({
    open: (tag, attributes, parent) => {
      if (table) return table.open(tag, attributes);
      styles.open(tag, attributes);
      if (tag === 'config-item') setting = attributes['config:name'];
      if (parent === 'body') kind ??= tag;
      if (tag !== 'table' || parent !== 'spreadsheet') return;
      const { 'table:name': title = '', 'table:style-name': style } = attributes;
      if (!LINKED_TABLE.test(title))
        table = new TableReader(workbook.addWorksheet(title, styles.isHidden(style)), styled);
    },
    text: (text, tag) => table?.text(text, tag),
    close: (tag, text, parent) => {
      if (tag === 'table' && parent === 'spreadsheet') table = undefined;
      if (table) return table.close(tag);
      styles.close(tag, text);
      if (tag === 'config-item' && setting === 'AutoCalculate' && text === 'false') calculation.mayBeStale = true;
    },
  });
  if (kind !== 'spreadsheet') throw notAWorkbook(file, OTHER_PROGRAMS[kind ?? '']);
  return workbook.grids();
}
