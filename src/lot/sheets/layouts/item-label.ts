import type { HeadingNames } from '../columns/heading-names.js';
import type { SheetHeading } from '../columns/heading.js';
import { labelOf, type GroupLabel, type Label } from '../columns/label.js';
import { LIGHT_TERMS } from '../columns/point-numbers.js';
import { patternOf } from '../vocabulary/meanings.js';
import { hasOnly, hasTerm, PATTERNS } from '../vocabulary/terms.js';
import { isKnown, isPointNumber } from './cell-kinds.js';
import { captionOf } from './heading-rows.js';

/** The roles of the columns that together name what a row measures. */
const ITEM_ROLES = ['category', 'quantity', 'pattern', 'point'] as const;
export type ItemRole = (typeof ITEM_ROLES)[number];

export function isItemRole(role: SheetHeading['role']): role is ItemRole {
  return ITEM_ROLES.some((one) => one === role);
}

/** "Ta = 25 °C" beside an item is a condition, and no part of its name. */
export const ROOM_TEMPERATURE = /^Ta\s*[=:]\s*\d+(?:\.\d+)?\s*(?:℃|°\s?C)$/i;

/** One of the cells that name what a row measures. */
export interface ItemCell {
  text: string;
  column: number;
  role: ItemRole;
  /** Whether it is blank, and taken from the row above. */
  isCarried?: boolean;
}

/** A row's cells, after those of the row above that stand to their left. A CSV file has lost its merged cells. */
export function withCarried(own: readonly ItemCell[], above: readonly ItemCell[]): ItemCell[] {
  const carried = above.filter(({ column }) => column < (own[0]?.column ?? 0));
  return [...carried.map((cell) => ({ ...cell, isCarried: true })), ...own];
}

/** In a column of points, "7" and "L7" say where, and not what was measured. */
function pointName(text: string): string {
  const number = text.replace(/^L(?=[1-9])/, '');
  return isPointNumber(number) ? `P${number}` : text;
}

/** What a cell adds to the name of an item, which may be a quantity already. */
function partOf(cell: ItemCell, item: SheetHeading | undefined, names: HeadingNames): GroupLabel | [] {
  const { text, role, isCarried } = cell;
  if (role === 'quantity') return { text, isCertain: !isCarried };
  const quantity = item?.role === 'reading' && !item.isLikely ? item.quantity : undefined;
  const isOwnName = quantity !== undefined && (item!.terms === undefined || item!.isAnswered);
  const isOnePerUnit = isOwnName || (quantity !== undefined && !hasOnly(item!.terms, LIGHT_TERMS));
  if (role === 'point') return isOnePerUnit ? [] : { text: pointName(text), isCertain: true };
  if (role === 'category' && ROOM_TEMPERATURE.test(text)) return [];
  const isClear = role === 'pattern' || isKnown(text, names);
  const terms = names.heading(isClear ? text : (captionOf(text) ?? '')).terms;
  const pattern = PATTERNS.find((term) => hasTerm(terms, term));
  const isOnlyPattern = pattern !== undefined && (!isClear || hasOnly(terms, [pattern, 'pattern']));
  // A weight is the same on any pattern, and the suite's own pattern goes without saying.
  const isMoot = role === 'pattern' || isOnlyPattern;
  if (quantity && isMoot && (patternOf(quantity) ?? pattern) === pattern) return [];
  if (isOnlyPattern) return { text: isClear ? text : pattern, isCertain: true };
  return isClear && (role === 'pattern' || !isOwnName) ? { text, isCertain: role === 'pattern' } : [];
}

/** The label of a row's item. `heading` is that of its value's column, where that says more than "Value". */
export function itemLabel(
  cells: readonly ItemCell[],
  names: HeadingNames,
  { heading, ...more }: Pick<Label, 'unit' | 'caption'> & { heading?: Label },
): Label {
  const lastItem = cells.findLast(({ role }) => role === 'quantity');
  const item = heading ? names.labelled(heading) : lastItem && names.heading(lastItem.text);
  const parts = cells.flatMap((cell) => partOf(cell, item, names));
  const own = heading ? [...heading.groups, heading.name] : [];
  return labelOf([...parts, ...own], { unit: more.unit || heading?.unit, caption: more.caption ?? heading?.caption });
}
