import { posix } from 'node:path';
import { fitsLimits, tooLarge, type Grid } from '../grid.js';
import { WorkbookBuilder } from '../workbook/builder.js';
import type { Calculation } from '../workbook/formulas.js';
import { builtInFormat, numberFormatter } from '../workbook/number-format.js';
import { damagedPart, missingWorksheet, notAWorkbook, unreadFormat } from '../workbook/refusals.js';
import { isOn, type XmlAttributes } from '../workbook/xml.js';
import { partName, type ZipPackage } from '../workbook/zip-package.js';
import { cellText, isTextElement } from './cell-text.js';
import { relationshipsOf } from './relationships.js';
import { readWorksheet } from './worksheet.js';

// The libraries that read .xlsx on Node 20 drop number formats, which change what a cell means.

interface Contents {
  sheets: XmlAttributes[];
  calculation: Calculation;
  countsFrom1904: boolean;
}

const USUAL_PART = 'xl/workbook.xml';
const NOT_WORKSHEETS = new Set(['chartsheet', 'dialogsheet', 'xlMacrosheet', 'xlIntlMacrosheet']);
const OTHER_PROGRAMS = { 'word/document.xml': 'Word', 'ppt/presentation.xml': 'PowerPoint' };

/** Reads .xlsx, and its kin with macros and for templates. */
export function readXlsx(zip: ZipPackage): Grid[] {
  const main = workbookPart(zip);
  const { sheets, calculation, countsFrom1904 } = contentsOf(zip, main);
  const relationships = relationshipsOf(zip, main);
  const byId = new Map(relationships.map((relationship) => [relationship.id, relationship]));
  const workbook = new WorkbookBuilder(zip.file, calculation);
  const worksheets = sheets.flatMap(({ name: title = '', state = 'visible', ...links }) => {
    const id = Object.entries(links).find(([key]) => key.endsWith(':id'))?.[1];
    const { kind = '', part = '' } = byId.get(id ?? '') ?? {};
    // A module of macros from Excel 95 is listed as a sheet with an empty link.
    if (NOT_WORKSHEETS.has(kind) || (id === '' && state === 'veryHidden')) return [];
    if (!zip.has(part)) throw missingWorksheet(zip.file, title);
    return [{ part, worksheet: workbook.addWorksheet(title, state !== 'visible') }];
  });
  const parts = worksheets.map(({ part }) => part);
  if (new Set(parts.map(partName)).size < parts.length) throw damagedPart(zip.file, main);

  const sharedPart = (wanted: string): string => {
    const named = relationships.find(({ kind, part }) => kind === wanted && zip.has(part));
    return named?.part ?? posix.join(posix.dirname(main), `${wanted}.xml`);
  };
  const stringsPart = sharedPart('sharedStrings');
  const stylesPart = sharedPart('styles');
  zip.unpack([stringsPart, stylesPart, ...parts]);
  refuseTooManyCells(zip, parts);
  const shared = {
    strings: sharedStrings(zip, stringsPart),
    formats: cellFormats(zip, stylesPart),
    formatted: numberFormatter(countsFrom1904),
  };
  for (const { part, worksheet } of worksheets) readWorksheet(zip, part, shared, worksheet);
  return workbook.grids();
}

/** Counting end tags is much quicker than reading the cells up to the limit. */
function refuseTooManyCells(zip: ZipPackage, parts: readonly string[]): void {
  let cells = 0;
  for (const part of parts) {
    cells += zip.count(part, '</v>');
    if (!fitsLimits(zip.count(part, '</row>'), 0, cells)) throw tooLarge(zip.file);
  }
}

function workbookPart(zip: ZipPackage): string {
  const named = relationshipsOf(zip, '').find(({ kind, part }) => kind === 'officeDocument' && zip.has(part));
  const part = named?.part ?? USUAL_PART;
  if (/\.bin$/i.test(part)) throw unreadFormat(zip.file, 'Excel binary (.xlsb)');
  if (zip.has('Index/Document.iwa')) throw unreadFormat(zip.file, 'Apple iWork');
  const program = Object.entries(OTHER_PROGRAMS).find(([telling]) => zip.has(telling))?.[1];
  if (program || !zip.has(part)) throw notAWorkbook(zip.file, program);
  return part;
}

function contentsOf(zip: ZipPackage, part: string): Contents {
  const contents: Contents = { sheets: [], calculation: {}, countsFrom1904: false };
  zip.walk(part, {
    open: (tag, attributes, parent) => {
      const { date1904, calcMode, calcCompleted = '1', fullCalcOnLoad } = attributes;
      if (parent === undefined && tag !== 'workbook') throw notAWorkbook(zip.file);
      if (tag === 'sheet') contents.sheets.push(attributes);
      if (tag === 'workbookPr' && isOn(date1904)) contents.countsFrom1904 = true;
      if (tag !== 'calcPr') return;
      contents.calculation = {
        mayBeStale: calcMode === 'manual' || !isOn(calcCompleted),
        isPending: isOn(fullCalcOnLoad),
      };
    },
  });
  return contents;
}

function sharedStrings(zip: ZipPackage, part: string): string[] {
  const strings: string[] = [];
  let pending = '';
  zip.walk(part, {
    close: (tag, text, parent) => {
      if (isTextElement(tag, parent)) pending += text;
      if (tag !== 'si') return;
      strings.push(cellText(pending));
      pending = '';
    },
  });
  return strings;
}

function cellFormats(zip: ZipPackage, part: string): string[] {
  const custom = new Map<string | undefined, string | undefined>();
  const formats: string[] = [];
  zip.walk(part, {
    open: (tag, { numFmtId, formatCode }, parent) => {
      if (tag === 'numFmt' && parent === 'numFmts') custom.set(numFmtId, formatCode);
      if (tag === 'xf' && parent === 'cellXfs') formats.push(custom.get(numFmtId) ?? builtInFormat(Number(numFmtId)));
    },
  });
  return formats;
}
