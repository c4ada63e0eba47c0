import { isKnownUnit } from '../../../base/units-of-measure.js';
import { type Grid, type GridCell, type GridRow } from '../../../formats/tables/grid.js';
import type { HeadingNames } from '../columns/heading-names.js';
import { limitSideOf } from '../columns/heading-words.js';
import type { LimitSide } from '../columns/heading.js';
import { labelOf, type Label } from '../columns/label.js';
import { isNumberedPoint } from '../columns/point-numbers.js';
import { parseLimit } from '../limit-text.js';
import type { SheetContext } from '../sheet-context.js';
import type { CellPlace, FormLimit, TableColumn } from '../tables/table.js';
import { hasTerm } from '../vocabulary/terms.js';
import {
  namesClerical,
  namesInspection,
  namesOverallResult,
  namesRunningNumber,
  namesSignature,
  namesSummary,
} from '../words/label-words.js';
import { isApproval, isRejection } from '../words/verdict-words.js';
import {
  filledCells,
  isItem,
  isKnown,
  isNumber,
  isPointNumber,
  isSampleNumber,
  isValue,
  isVerdict,
  mayNameSerial,
  type FilledCell,
} from './cell-kinds.js';
import { captionOf, labelsOf, unitIn } from './heading-rows.js';
import { withItemInParts, withLinesNumbered } from './item-headings.js';
import { isItemRole, itemLabel, withCarried, type ItemCell, type ItemRole } from './item-label.js';
import { isNextRow } from './next-row.js';
import { pointMaps, type PointMap } from './point-map.js';

// On a form for one unit, a value is named by the words to its left, by the heading above it, or by both.

export interface FormField {
  column: TableColumn;
  cell: GridCell;
}

type CellUse =
  | { kind: 'name'; role: ItemRole }
  | { kind: 'value'; heading?: Label }
  | { kind: 'limit'; side: LimitSide }
  | { kind: 'unit' | 'verdict' | 'skipped' };

/** The cells of a row that belong to one name. */
interface Entry {
  names: ItemCell[];
  values: (FilledCell & { heading?: Label })[];
  limits: FormLimit[];
  verdicts: FilledCell[];
  unit?: string;
}

const VERDICT_LABEL = labelOf(['OK/NG']);
const INLINE = /^([^:：]*\p{L}[^:：]*)[:：]\s*(\S.*)$/su;

const newEntry = (): Entry => ({ names: [], values: [], limits: [], verdicts: [] });

/** "IDD: 241 mA" in one cell is a name and a value. */
export function splitCells(row: GridRow): FilledCell[] {
  return filledCells(row).flatMap((one) => {
    const [, name, value = ''] = (typeof one.cell === 'string' && INLINE.exec(one.text)) || [];
    const isPair = name !== undefined && !/[(（[][^)）\]]*$/.test(name) && !isValue(one.cell);
    return isPair ? [name.trim(), value].map((text) => ({ cell: text, text, column: one.column })) : one;
  });
}

/** Among items, a line's number, its limit and its value may rise as the numbers of points do. */
function isHeadingRow(row: GridRow, isAmongItems: boolean, names: HeadingNames): boolean {
  const cells = filledCells(row).filter(({ text }) => unitIn(text) !== '' || /^\d/.test(text));
  const numbers = cells.filter(({ cell }) => isValue(cell));
  const isNumbering =
    numbers.length > 2 &&
    numbers.every(({ text }, n) => isPointNumber(text) && Number(text) > Number(numbers[n - 1]?.text ?? 0)) &&
    (!isAmongItems || numbers.every(({ text }, n) => Number(text) === Number(numbers[0]!.text) + n));
  if (cells.length < 2 || (numbers.length > 0 && !isNumbering)) return false;
  // Whatever else it says, words such as "USL" and "Actual" make it a heading: a limit must never be taken for a value.
  const isOverValues = ({ text }: FilledCell): boolean =>
    names.heading(text).role === 'value' || limitSideOf(names.heading(text).terms) !== undefined;
  if (cells.filter(isOverValues).length > 1) return true;
  if (takesText(cells[0]!.text, names) && !namesRunningNumber(cells[0]!.text)) return false;
  const known = cells.filter(({ text }) => isKnown(text, names) || isPointNumber(text) || namesRunningNumber(text));
  const isBlankItem = isItem(cells[0]!.text, names) && cells.slice(1).every(({ text }) => isKnownUnit(text));
  return known.length > cells.length / 2 && !isBlankItem;
}

/** Whether words may follow a name as its value: "Inspector", "Result" or "Appearance". */
function takesText(name: string, names: HeadingNames): boolean {
  const { role, terms } = names.heading(name);
  if (role === 'reading') return false;
  if (role !== 'unknown') return ['note', 'instrument', 'serial', 'ignore'].includes(role);
  const isClerical = namesClerical(name) && !(terms!.isWhole && terms!.senses[0]!.size > 0);
  return isClerical || namesOverallResult(name) || namesInspection(name);
}

function useUnder(headings: readonly Label[], one: FilledCell, names: HeadingNames): CellUse {
  const heading = headings[one.column]!;
  const meaning = names.labelled(heading);
  const { role } = meaning;
  if (isVerdict(one.text) && role !== 'reading' && role !== 'value') return { kind: 'verdict' };
  if (isItemRole(role)) return { kind: 'name', role };
  if (role === 'unit') return { kind: 'unit' };
  // With one sample, "#1" heads the values, and what follows are statistics of the sample.
  const samples = [...headings.keys()].filter(
    (column) => !/^\d+$/.test(headings[column]!.name) && isSampleNumber(headings[column]!.name, names),
  );
  if (samples.length === 1 && one.column === samples[0]) return { kind: 'value' };
  if (samples.length === 1 && one.column > samples[0]! && role === 'unknown' && namesSummary(heading.name))
    return { kind: 'skipped' };
  const side = meaning.role === 'limit' ? meaning.side : limitSideOf(meaning.terms);
  if (side) return { kind: 'limit', side };
  if (role === 'note') return { kind: isRejection(one.text) ? 'verdict' : 'skipped' };
  if (mayNameSerial(heading.name, names)) {
    // After the items, "Sample" heads the values if nothing else does.
    const roles = headings.map((label) => names.labelled(label).role);
    return { kind: roles.slice(0, one.column).includes('quantity') && !roles.includes('value') ? 'value' : 'skipped' };
  }
  if (namesOverallResult(heading.name)) return { kind: isNumber(one.cell) ? 'value' : 'verdict' };
  if (role === 'value') return { kind: 'value' };
  if (role === 'unknown' && /^\d+$/.test(one.text) && takesText(heading.name, names) && namesClerical(heading.name))
    return { kind: 'skipped' };
  return isValue(one.cell)
    ? { kind: 'value', heading }
    : { kind: 'name', role: isKnown(one.text, names) ? 'quantity' : 'category' };
}

function useAlone({ cell, text }: FilledCell, entry: Entry, names: HeadingNames): CellUse {
  const name = entry.values.length === 0 ? entry.names.at(-1)?.text : undefined;
  if (name !== undefined && !isNumber(cell) && takesText(name, names)) return { kind: 'value' };
  const isBound =
    /^[<>≤≥]/.test(text) &&
    name !== undefined &&
    hasTerm(names.heading(name).terms ?? undefined, 'warm-up', 'illuminance');
  if (parseLimit(text) && !isBound && !/^\d+\s*min$/i.test(text)) return { kind: 'limit', side: 'any' };
  if (isNumber(cell) || (name !== undefined && /^(?:no|n|y)$/i.test(text) && !isItem(text, names)))
    return { kind: 'value' };
  if (isVerdict(text) || (isRejection(text) && !namesOverallResult(text))) return { kind: 'verdict' };
  if (unitIn(text) === '') return { kind: 'skipped' };
  const isUnit =
    entry.names.length > 0 && isKnownUnit(unitIn(text)) && (entry.values.length > 0 || !isKnown(text, names));
  return isUnit && entry.unit === undefined ? { kind: 'unit' } : { kind: 'name', role: 'quantity' };
}

function entriesOf(row: GridRow, headings: readonly Label[], names: HeadingNames): Entry[] {
  const entries = [newEntry()];
  for (const one of splitCells(row)) {
    const heading = headings[one.column];
    const use = heading?.name ? useUnder(headings, one, names) : useAlone(one, entries.at(-1)!, names);
    const { values, verdicts, limits } = entries.at(-1)!;
    const isEnded = values.length + verdicts.length > 0 || (!heading?.name && limits.length > 0);
    if (use.kind === 'name' && isEnded && use.role !== 'category') entries.push(newEntry());
    const entry = entries.at(-1)!;
    if (use.kind === 'name') entry.names.push({ text: one.text, column: one.column, role: use.role });
    if (use.kind === 'value') entry.values.push({ ...one, heading: use.heading });
    if (use.kind === 'limit') entry.limits.push({ side: use.side, cell: one.cell, at: placeOf(row, one) });
    if (use.kind === 'unit') entry.unit = unitIn(one.text);
    if (use.kind === 'verdict') entry.verdicts.push(one);
  }
  return entries;
}

function placeOf({ line }: { line: number }, { column }: { column: number }): CellPlace {
  return { line, column: column + 1 };
}

function fieldOf(label: Label, cell: GridCell, at: CellPlace, limits?: FormLimit[]): FormField {
  return { cell, column: { label, at, fixed: at, limits } };
}

function fieldsOfEntry(entry: Entry, row: GridRow, caption: string | undefined, names: HeadingNames): FormField[] {
  const { values, verdicts, limits, unit } = entry;
  const labelFor = (heading?: Label): Label => itemLabel(entry.names, names, { heading, unit, caption });
  // A point that was not measured still shows how many points there are.
  const last = entry.names.at(-1);
  const isBlank = values.length === 0 && verdicts.every(({ text }) => isApproval(text));
  if (last && isBlank && isNumberedPoint(names.labelled(labelFor())))
    return [fieldOf(labelFor(), '', placeOf(row, last))];
  // With no number beside it, OK or NG is the answer itself.
  const answers = values.length === 0 && entry.names.length > 0 ? verdicts.slice(0, 1) : [];
  return [
    ...values.map((one) =>
      fieldOf(labelFor(one.heading), one.cell, placeOf(row, one), values.length === 1 ? limits : []),
    ),
    ...verdicts.map((one) => fieldOf(answers.includes(one) ? labelFor() : VERDICT_LABEL, one.cell, placeOf(row, one))),
  ];
}

function fieldsOfMap({ first, cells }: PointMap, rows: readonly GridRow[], names: HeadingNames): FormField[] {
  const beside = filledCells(rows[first]!).filter(({ cell, column }) => !isNumber(cell) && column < cells[0]!.column);
  const above = rows
    .slice(Math.max(0, first - 2), first)
    .flatMap(filledCells)
    .reverse();
  const last = Math.max(...cells.map(({ column }) => column));
  const title = [...beside, ...above.filter(({ column }) => column <= last)].find(
    ({ text }) => isItem(text, names) || captionOf(text),
  );
  const isWhole = title !== undefined && isKnown(title.text, names);
  const caption = captionOf(title?.text);
  return cells.map(({ name, cell, ...place }) =>
    fieldOf(labelOf([isWhole ? title.text : '', name], { caption }), cell, placeOf(place, place)),
  );
}

/** Every named value in the rows of one unit's form. */
export function formFields(rows: readonly GridRow[], grid: Grid, context: SheetContext): FormField[] {
  const { headingNames: names } = context;
  const maps = pointMaps(rows, context);
  const mapped = new Set(maps.flatMap(({ cells }) => cells.map(({ line, column }) => `${line} ${column}`)));
  const fields = maps.flatMap((map) => fieldsOfMap(map, rows, names));
  let headingRows: GridRow[] = [];
  let headings: Label[] = [];
  let section: ItemCell | undefined;
  let above: ItemCell[] = [];
  for (const [index, whole] of rows.entries()) {
    const row = {
      ...whole,
      cells: whole.cells.map((cell, column) => (mapped.has(`${whole.line} ${column}`) ? '' : cell)),
    };
    const isAfterGap = !isNextRow(whole, rows[index - 1]);
    const isItemTable = headings.some((label) => names.labelled(label).role === 'quantity');
    const isAfterHeadings = headingRows.at(-1)?.line === rows[index - 1]?.line;
    if (isAfterGap && !isItemTable && !isAfterHeadings) headings = [];
    if (isAfterGap) section = undefined;
    const filled = splitCells(row);
    const isBlankItem = isItemTable && filled.length > 0 && isItem(filled[0]!.text, names);
    if (isHeadingRow(row, isItemTable, names) && !isBlankItem) {
      headingRows = isAfterHeadings && !isAfterGap ? [...headingRows, row] : [row];
      headings = withItemInParts(withLinesNumbered(labelsOf(headingRows, grid, names), names), names);
      above = [];
      continue;
    }
    const isBlankPoint = isItemTable && filled.length === 1 && isNumberedPoint(names.heading(filled[0]!.text));
    if (filled.length === 1 && !isBlankPoint && !isValue(filled[0]!.cell) && !isRejection(filled[0]!.text)) {
      const isMapTitle = maps.some(({ first }) => first === index || first === index + 1);
      section = isMapTitle ? undefined : { ...filled[0]!, role: 'quantity', isCarried: true };
      if (!isItemTable) headings = [];
      continue;
    }
    const isPair =
      filled.length > 0 && takesText(filled[0]!.text, names) && (!isItemTable || namesSignature(filled[0]!.text));
    const caption = captionOf(section?.text, grid.worksheet?.title);
    for (const [n, entry] of entriesOf(row, isPair ? [] : headings, names).entries()) {
      // "White, x, 0.312, y, 0.331" names its colour once.
      const isSecondAxis = n > 0 && entry.names.length === 1 && /^[yz]$/i.test(entry.names[0]!.text);
      const own =
        n === 0 ? withCarried(entry.names, above) : [...(isSecondAxis ? above.slice(0, -1) : []), ...entry.names];
      const isNameless = own.length === 0 && entry.values.every(({ heading }) => !heading);
      // A quantity that was left blank heads no other.
      const areBothReadings =
        section && own.length > 0 && [section, own[0]!].every(({ text }) => names.heading(text).role === 'reading');
      const group = section && (isNameless || (isKnown(section.text, names) && !areBothReadings)) ? [section] : [];
      fields.push(...fieldsOfEntry({ ...entry, names: [...group, ...own] }, row, caption, names));
      above = own;
    }
  }
  return fields;
}
