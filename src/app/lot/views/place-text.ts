import { t } from '../../../language/translate.js';
import { SHEET } from '../../../lot/lot-folder.js';
import { cellName } from '../../../lot/sheets/cell-name.js';

/** The `where` of a notice or a result, as a spreadsheet shows it. Empty where it names no file. */
export function placeText(where: string): string {
  if (/^(?:lot\.ya?ml(?::|$)|(?:the lot's folder|readings|serials|instruments|archive|unplaced)$)/i.test(where))
    return '';
  const [, sheet = '', file = '', line, column] = /^((.*?)(?:\[[^[]*\])?):(\d+)(?::(\d+))?$/.exec(where) ?? [];
  if (!SHEET.test(file)) return where;
  return column
    ? t('{sheet}, cell {cell}', { sheet, cell: cellName({ line: Number(line), column: Number(column) }) })
    : t('{sheet}, row {row}', { sheet, row: line! });
}

/** A message with each place in a sheet as a spreadsheet shows it. */
export function withCellNames(message: string): string {
  return message.replace(/\.[a-z]{3,4}(?:\[[^[\]]*\])?:\d+(?::\d+)?/gi, placeText);
}
