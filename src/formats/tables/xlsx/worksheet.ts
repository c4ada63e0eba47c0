import type { GridCell } from '../grid.js';
import type { WorksheetBuilder } from '../workbook/builder.js';
import { isoDateText } from '../workbook/dates.js';
import { parseFormula, uncalculated, type Formula } from '../workbook/formulas.js';
import type { Formatter } from '../workbook/number-format.js';
import { parseRange, parseReference } from '../workbook/references.js';
import { damagedPart } from '../workbook/refusals.js';
import { countOf, isOn, type XmlAttributes } from '../workbook/xml.js';
import type { ZipPackage } from '../workbook/zip-package.js';
import { cellText, isTextElement } from './cell-text.js';

/** What the worksheets of a workbook share. */
interface SharedParts {
  strings: string[];
  formats: string[];
  formatted: Formatter;
}

interface StoredCell {
  attributes: XmlAttributes;
  value?: string;
  inline?: string;
  formula?: Formula;
}

export function readWorksheet(zip: ZipPackage, part: string, shared: SharedParts, worksheet: WorksheetBuilder): void {
  // A formula that was filled across cells is written in the first, and the others give its index.
  const sharedFormulas = new Map<string, Formula>();
  let sharedIndex: string | undefined;
  let line = 0;
  let column = -1;
  let cell: StoredCell = { attributes: {} };
  const formulaOf = (text: string): Formula => {
    const own = parseFormula(text, line, column);
    if (sharedIndex === undefined) return own;
    if (text !== '') sharedFormulas.set(sharedIndex, own);
    return sharedFormulas.get(sharedIndex) ?? own;
  };
  zip.walk(part, {
    open: (tag, attributes) => {
      if (tag === 'row') {
        line = countOf(attributes.r) ?? line + 1;
        column = -1;
      } else if (tag === 'c') {
        const place = attributes.r ? parseReference(attributes.r) : { line, column: column + 1 };
        if (!place) throw damagedPart(zip.file, part);
        ({ line, column } = place);
        cell = { attributes };
      } else if (tag === 'f') sharedIndex = attributes.si;
      else if (tag === 'mergeCell') {
        const range = parseRange(attributes.ref ?? '');
        if (range) worksheet.merge(range);
      }
    },
    close: (tag, text, parent) => {
      if (tag === 'v') cell.value = text;
      else if (isTextElement(tag, parent)) cell.inline = (cell.inline ?? '') + text;
      else if (tag === 'f' && parent === 'c') cell.formula = formulaOf(text);
      else if (tag === 'c') worksheet.put(line, column, contentOf(cell, shared), cell.formula);
    },
  });
}

function contentOf({ attributes, value, inline, formula }: StoredCell, shared: SharedParts): GridCell {
  const { t: type = 'n', s: style = 0 } = attributes;
  const shown = (stored: number | string): GridCell => shared.formatted(stored, shared.formats[Number(style)]);
  // Some programs write both a value and an inline string. The type says which of them Excel shows.
  if (inline !== undefined && (type === 'inlineStr' || !value)) return shown(cellText(inline));
  if (value !== undefined && (type === 'str' || type === 'inlineStr')) return shown(cellText(value));
  const stored = value?.trim();
  if (!stored) return formula ? uncalculated() : '';
  if (type === 's') return shown(shared.strings[Number(stored)] ?? '#REF!');
  if (type === 'b') return isOn(stored) ? 'TRUE' : 'FALSE';
  if (type === 'd') return isoDateText(stored);
  const number = Number(stored);
  if (type !== 'n' || !Number.isFinite(number)) return cellText(stored);
  return shown(number);
}
