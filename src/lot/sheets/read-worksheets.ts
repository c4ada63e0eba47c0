import type { Remark } from '../../base/notice.js';
import { coded, withDetails } from '../../base/reason.js';
import type { Grid } from '../../formats/tables/grid.js';
import { orSetAside } from '../set-aside.js';
import { mayBeMeasured } from './may-hold-readings.js';
import { lotRejections } from './own-judgement/lot-verdict.js';
import { readGrid } from './read-grid.js';
import type { SheetContext } from './sheet-context.js';
import type { Sheet } from './sheet.js';
import { isListOfSerials, isPackingList, namesPackingList } from './shipping-lists.js';
import { namesSummary } from './words/label-words.js';
import { worksheetSerials } from './worksheet-serials.js';

const HIDDEN = coded('worksheet-hidden', {}, 'this worksheet is hidden, and was read too.');
const NO_READINGS = coded(
  'worksheet-without-readings',
  {},
  'this worksheet has no serial column, and holds no readings.',
);
const NO_SERIALS = coded(
  'worksheet-without-serials',
  {},
  'no serial was found on this worksheet, so it was not judged. Fill in the serial, or head a column "serial".',
);
const ONLY_SERIALS = coded('worksheet-lists-serials', {}, 'this worksheet only lists serials, and adds no units.');
const PACKING_LIST = coded(
  'worksheet-is-packing-list',
  {},
  'this worksheet is taken for a packing list, so its weights and sizes were not judged. Rename it to have them judged.',
);

const EXAMPLE = coded('worksheet-is-example', {}, 'this worksheet is named as an example, and was not read.');
const EXAMPLE_TITLE = /^(?:example|beispiel|記入例|記載例|(?:填写|填寫)?(?:示例|范例|範例)|(?:작성 ?)?예시)$/i;

const only = (...remarks: Remark[]): Sheet => ({ rows: [], remarks });

/** One result for each worksheet of a workbook. Undefined if none of them has a table. */
export function readWorksheets(grids: readonly Grid[], context: SheetContext): Sheet[] | undefined {
  const serials = worksheetSerials(grids, context);
  const sheets = grids.map((grid) => readWorksheet(grid, context, serials.get(grid)));
  if (!sheets.some(Boolean)) return undefined;
  const isList = (sheet: Sheet, { worksheet }: Grid): boolean =>
    isListOfSerials(sheet) || (namesPackingList(worksheet!.title) && isPackingList(worksheet!.title, sheet));
  const hasReadings = sheets.some((sheet, n) => sheet?.rows.length && !isList(sheet, grids[n]!));
  return grids.map((grid, n) => {
    const sheet = sheets[n];
    if (!sheet) return only(unreadWorksheet(grid, context), ...lotRejections(grid, [], context.setAside));
    if (!hasReadings || sheet.rows.length === 0 || !isList(sheet, grid)) return sheet;
    const place = { file: grid.name };
    if (isListOfSerials(sheet) && mayBeMeasured(grid, context) && !namesPackingList(grid.worksheet!.title))
      return only(unreadWorksheet(grid, context));
    return isListOfSerials(sheet)
      ? only({ place, outcome: 'no-evidence', ...ONLY_SERIALS })
      : only({ place, outcome: 'stops-accept', ...withDetails(PACKING_LIST, orSetAside(grid.name)) });
  });
}

function readWorksheet(grid: Grid, context: SheetContext, serial: string | undefined): Sheet | undefined {
  const place = { file: grid.name };
  const reason = context.setAside.reasonFor(grid.name);
  if (reason !== undefined)
    return only({
      place,
      outcome: 'set-aside',
      ...coded('worksheet-set-aside', { reason }, `this worksheet is set aside: ${reason}`),
    });
  if (EXAMPLE_TITLE.test(grid.worksheet!.title.trim())) return only({ place, outcome: 'no-evidence', ...EXAMPLE });
  const sheet = readGrid(grid, context, serial);
  if (grid.worksheet?.isHidden && sheet?.rows.length) sheet.remarks.push({ place, ...HIDDEN });
  return sheet;
}

function unreadWorksheet(grid: Grid, context: SheetContext): Remark {
  const place = { file: grid.name };
  const { title } = grid.worksheet!;
  return namesSummary(title) || namesPackingList(title) || !mayBeMeasured(grid, context)
    ? { place, outcome: 'no-evidence', ...NO_READINGS }
    : { place, outcome: 'stops-accept', ...withDetails(NO_SERIALS, orSetAside(grid.name)) };
}
