import type { Grid, GridRow } from '../../../formats/tables/grid.js';
import { CONDITION_IDS, conditionValue, type ConditionId } from '../../../test-plan/conditions.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { ROOM_TEMPERATURE } from '../layouts/item-label.js';
import type { SheetEntry, SheetRow } from '../sheet.js';
import type { SheetTable } from './table.js';
import { titleLine } from './title.js';

const NAMES: Record<ConditionId, string> = {
  ambient:
    '(?:(?:ambient|room|test) )?temp(?:eratur|erature|\\.)?|ambient|ta|(?:环境|環境|周囲|测试|測試)?[温溫]度|室[温溫]|온도',
  warmup: 'warm[ -]?up(?: time)?|(?:预热|預熱|暖机|暖機)(?:时间|時間)?|예열',
  humidity: '(?:relative )?humidity|(?:环境|環境)?[湿濕]度|습도',
  illuminance: '(?:(?:ambient|room) )?illuminance|(?:ambient|room) light|(?:环境|環境)?照度|조도',
};
// Cells are joined by tabs. A label begins a cell or follows another's value, so "Storage temperature" is none.
const START = String.raw`(?<=^|[\t,;，；]\s*|(?:conditions?|条件|條件|조건)[:：]\s*|\s\s|[\d%][^\s\t]*\s|\d\s[^\s\t]+\s)`;
const UNIT = String.raw`(?:\s*[(\[（]([^)\]）]*)[)\]）])?`;
// A range or a tolerance is what the form asks for, and not what the room was.
const AMOUNT = String.raw`([<>≤≥]?=?\s?-?\d+(?:[.,]\d+)?)(?![\d.,]*\d) ?(°\s?[CF]|℃|%|[a-z]+\b|分[钟鐘]?)?(?!\s*(?:±|\+\/?-|[-–~～]\s*\d|to\b|℃|°|%))`;
const STATEMENTS = CONDITION_IDS.map(
  (id) => [id, new RegExp(String.raw`${START}(?:${NAMES[id]})${UNIT}[\s:：=]*${AMOUNT}`, 'iu')] as const,
);

/** For each unit and attempt of a table, rows that hold the conditions which the table's title states. */
export function titleConditions(
  title: readonly GridRow[],
  units: readonly SheetRow[],
  { quantities }: TestPlan,
): SheetRow[] {
  const stated = title.flatMap((row) => {
    const entries = STATEMENTS.flatMap(([id, statement]): SheetEntry | [] => {
      const [, inBrackets = '', amount, unit = inBrackets] = statement.exec(titleLine(row)) ?? [];
      const text = `${amount} ${unit.replace(/^分.?/, 'min')}`.trim();
      const value = amount === undefined ? undefined : conditionValue(id, text);
      return value === undefined ? [] : { quantity: quantities.get(id)!, cell: { kind: 'value', value }, text };
    });
    return entries.length > 0 ? { line: row.line, entries } : [];
  });
  const attempts = new Map(stated.length > 0 ? units.map((unit) => [`${unit.attempt} ${unit.serial}`, unit]) : []);
  return [...attempts.values()].flatMap(({ serial, attempt, place: { file }, entries: own }) => {
    const isNotInRow = ({ quantity }: SheetEntry): boolean =>
      !own.some((entry) => entry.quantity === quantity && entry.cell.kind !== 'blank');
    return stated
      .map(({ line, entries }) => ({
        serial,
        attempt,
        place: { file, line },
        entries: entries.filter(isNotInRow),
        notes: [],
        isTitle: true,
      }))
      .filter(({ entries }) => entries.length > 0);
  });
}

/** Each temperature that a table gives beside its items, as a row of its own. */
export function temperatureCells({ layout, items, columns, rows }: SheetTable, grid: Grid): GridRow[] {
  const lines = new Set(layout === 'units-across' ? columns.map(({ at }) => at.line) : []);
  const found = new Map<string, GridRow>();
  for (const { line, cells } of items ? rows : grid.rows.filter((row) => lines.has(row.line))) {
    const named = items ? items.naming.map((column) => cells[column]) : cells;
    const text = named.find((cell) => typeof cell === 'string' && ROOM_TEMPERATURE.test(cell));
    if (typeof text === 'string' && !found.has(text)) found.set(text, { line, cells: [text] });
  }
  return [...found.values()];
}
